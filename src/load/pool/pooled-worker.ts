import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { messageOf } from '../../base/errors.ts';
import type { Job, News, Order } from '../job.ts';

/** One worker, as the main thread sees it. */
export class Member {
  /** Why it is gone, if it did not leave when told to. */
  crash: string | undefined;
  private isGone = false;
  private readonly port: MessagePort;
  private readonly waiting: { type: News['type']; wake: (news?: News) => void }[] = [];
  private readonly onCrash: (cause: string) => void;

  constructor(
    pool: Piscina,
    job: Omit<Job, 'port'>,
    onNews: (news: News) => void,
    onCrash: Member['onCrash'],
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.onCrash = onCrash;
    port1.on('message', (news: News) => {
      onNews(news);
      if (news.type === 'closed') this.leave();
      else this.wake(news);
    });
    const transferList = [port2, ...job.colleagues.filter((port) => port !== undefined)];
    pool
      .run({ ...job, port: port2 }, { transferList })
      .catch((error: unknown) => this.giveUp(messageOf(error)));
  }

  order(order: Order): void {
    if (!this.isGone) this.port.postMessage(order);
  }

  /** Resolves with the next news of a type, or as soon as the worker is gone. */
  async next<Type extends News['type']>(type: Type): Promise<(News & { type: Type }) | undefined> {
    if (this.isGone) return undefined;
    const news = await new Promise<News | undefined>((wake) => this.waiting.push({ type, wake }));
    return news as (News & { type: Type }) | undefined;
  }

  giveUp(cause: string): void {
    if (this.isGone) return;
    this.crash = cause;
    this.onCrash(cause);
    this.leave();
  }

  private leave(): void {
    this.isGone = true;
    this.port.close();
    for (const { wake } of this.waiting.splice(0)) wake();
  }

  /** Orders are answered in the order given. */
  private wake(news: News): void {
    const oldest = this.waiting.findIndex(({ type }) => type === news.type);
    if (oldest >= 0) this.waiting.splice(oldest, 1)[0]!.wake(news);
  }
}
