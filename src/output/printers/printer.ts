import type { Batch } from '../../capture/dialogues/track.ts';

/** Resolves when the data has been taken, so that a slow reader holds the input back. */
export type Write = (data: string | Uint8Array) => Promise<void>;

export interface Printer {
  readonly undecodable: number;
  add(batch: Batch): Promise<void> | void;
  /** After the last batch. */
  finish?(): Promise<void> | void;
  /** Last, also after a failure. */
  close?(): Promise<void> | void;
}
