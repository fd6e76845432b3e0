import type { Counts } from './ports.ts';

/** The counts of a dialogue that is no call of the run: its messages count, and its failure is only an event. */
export class AuxiliaryCounts implements Counts {
  private readonly counts: Counts;

  constructor(counts: Counts) {
    this.counts = counts;
  }

  started(): void {}
  completed(): void {}
  stopped(): void {}
  gapped(): void {}

  failed(reason: string): void {
    this.counts.event(`side dialogue failed: ${reason}`);
  }

  dropped(reason: string): void {
    this.failed(reason);
  }

  event(name: string): void {
    this.counts.event(name);
  }

  sent(): void {
    this.counts.sent();
  }

  received(): void {
    this.counts.received();
  }

  written(request: string, due: number, written: number): void {
    this.counts.written(request, due, written);
  }

  answered(request: string, due: number, written: number, now: number): void {
    this.counts.answered(request, due, written, now);
  }

  unanswered(request: string): void {
    this.counts.unanswered(request);
  }
}
