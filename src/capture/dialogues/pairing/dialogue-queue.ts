/** What a queue keeps in each of its dialogues. */
export interface Queued<Dialogue extends Queued<Dialogue>> {
  queue: DialogueQueue<Dialogue> | undefined;
  wasTouched: boolean;
  older: Dialogue | undefined;
  newer: Dialogue | undefined;
}

/** An intrusive list of dialogues, roughly from the least to the most recently used. */
export class DialogueQueue<Dialogue extends Queued<Dialogue>> {
  size = 0;
  oldest: Dialogue | undefined = undefined;
  private newest: Dialogue | undefined = undefined;

  /** Takes a dialogue from whichever queue it is in. One that is here already moves only once it is the oldest. */
  touch(dialogue: Dialogue): void {
    if (dialogue.queue === this) dialogue.wasTouched = true;
    else this.push(dialogue);
  }

  leastRecent(): Dialogue | undefined {
    while (this.oldest?.wasTouched) this.push(this.oldest);
    return this.oldest;
  }

  private push(dialogue: Dialogue): void {
    dialogue.wasTouched = false;
    dialogue.queue?.remove(dialogue);
    dialogue.queue = this;
    dialogue.older = this.newest;
    if (this.newest === undefined) this.oldest = dialogue;
    else this.newest.newer = dialogue;
    this.newest = dialogue;
    this.size++;
  }

  remove(dialogue: Dialogue): void {
    const { older, newer } = dialogue;
    if (older === undefined) this.oldest = newer;
    else older.newer = newer;
    if (newer === undefined) this.newest = older;
    else newer.older = older;
    dialogue.queue = dialogue.older = dialogue.newer = undefined;
    this.size--;
  }

  *[Symbol.iterator](): Generator<Dialogue> {
    for (let dialogue = this.oldest; dialogue !== undefined; dialogue = dialogue.newer) yield dialogue;
  }
}
