import type { Books } from './ports.ts';

/** The books of a dialogue that is no call of the run: its messages count, and its failure is only an event. */
export class SideBooks implements Books {
  private readonly books: Books;

  constructor(books: Books) {
    this.books = books;
  }

  started(): void {}
  completed(): void {}
  stopped(): void {}
  gapped(): void {}

  failed(reason: string): void {
    this.books.event(`side dialogue failed: ${reason}`);
  }

  dropped(reason: string): void {
    this.failed(reason);
  }

  event(name: string): void {
    this.books.event(name);
  }

  sent(): void {
    this.books.sent();
  }

  received(): void {
    this.books.received();
  }

  written(request: string, due: number, written: number): void {
    this.books.written(request, due, written);
  }

  answered(request: string, due: number, written: number, now: number): void {
    this.books.answered(request, due, written, now);
  }

  unanswered(request: string): void {
    this.books.unanswered(request);
  }
}
