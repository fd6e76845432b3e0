// What `decode` prints for a dialogue as a whole, when it is over.

import { wholeDialogue } from '../../analysis/read-dialogues.ts';
import { note, summaryOf } from '../../analysis/summary/summary.ts';
import type { MessageDecoder } from '../../capture/dialogues/decoder.ts';
import { hold } from '../../capture/dialogues/held-messages.ts';
import type { Batch } from '../../capture/dialogues/track.ts';
import type { DialogueTable } from '../formats/csv.ts';
import { dialogueLadder } from '../formats/ladder.ts';
import type { Printer, Write } from './printer.ts';

/** The end of the input retires all that are open at once. */
const DIALOGUES_PER_WRITE = 1000;

export class LadderPrinter implements Printer {
  undecodable = 0;
  private readonly decoder: MessageDecoder;
  private readonly write: Write;

  constructor(decoder: MessageDecoder, write: Write) {
    this.decoder = decoder;
    this.write = write;
  }

  async add(batch: Batch): Promise<void> {
    hold(batch);
    this.undecodable += batch.messages.filter(({ sender }) => sender === undefined).length;
    await writeEach(batch.retired, this.write, (retired) => {
      const dialogue = wholeDialogue(retired, this.decoder);
      this.undecodable += dialogue.messages.filter(
        (it) => !it.decoded && it.captured.returnCause === undefined,
      ).length;
      return dialogueLadder(dialogue, this.decoder.contextLabel(dialogue));
    });
  }
}

export class CallRecordPrinter implements Printer {
  undecodable = 0;
  private readonly decoder: MessageDecoder;
  private readonly write: Write;
  private readonly table: DialogueTable;

  constructor(decoder: MessageDecoder, write: Write, table: DialogueTable) {
    this.decoder = decoder;
    this.write = write;
    this.table = table;
  }

  async add({ adopted, messages, retired }: Batch): Promise<void> {
    for (const message of [...adopted, ...messages]) {
      const decoded = this.decoder.decode(message);
      note(message, decoded);
      if (decoded !== undefined) this.table.see(message.sender!.dialogue, decoded);
      else if (message.captured.returnCause === undefined) this.undecodable++;
    }
    await writeEach(retired, this.write, (dialogue) => this.table.row(dialogue, summaryOf(dialogue)));
  }
}

async function writeEach<T>(items: readonly T[], write: Write, textOf: (item: T) => string): Promise<void> {
  for (let at = 0; at < items.length; at += DIALOGUES_PER_WRITE)
    await write(
      items
        .slice(at, at + DIALOGUES_PER_WRITE)
        .map(textOf)
        .join(''),
    );
}
