import type { LegOrCallSegment } from '../../../protocol/cap/generated/phase4-types.ts';

/** Legs and call segments are kept as bits of one small integer. */
const MAX_LEGS = 14;
const FIRST_SEGMENT_BIT = MAX_LEGS + 1;
const IDS = Array.from({ length: MAX_LEGS + 1 }, (_, index) => index + 1);
const SIDES = Array.from({ length: MAX_LEGS + 1 }, (_, id) => ({ sendingSideID: Uint8Array.of(id) }));

/** How a gsmSCF names a leg. */
export const sendingSide = (leg: number): { sendingSideID: Uint8Array } => SIDES[leg]!;

/** The call segment that a leg has when it is on its own. */
export const ownSegment = (leg: number): number => (leg === 1 ? MAX_LEGS + 1 : leg);

const segmentBit = (segment: number): number => 1 << (FIRST_SEGMENT_BIT + segment);

/** The gsmSCF's view of the call: its legs, where they are, and which wait to be resumed. */
export class Legs {
  private present: number;
  /** Legs that are in a call segment of their own. The others are in the first. */
  private inOwnSegment = 0;
  /** Each request, and each change to a call segment, needs a resumption (TS 29.078 11.11.2.1). */
  private pendingResumptions = 0;
  /** The newest leg. */
  newest = 2;
  /** There has been call party handling, so operations must name their leg or segment (TS 23.078 4.6.2.8). */
  areNamed = false;

  /** A triggered call starts with legs 1 and 2, and a new one with none. */
  constructor(isTriggered: boolean) {
    this.present = isTriggered ? 0b110 : 0;
  }

  get all(): number[] {
    return IDS.filter((leg) => this.has(leg));
  }

  get areWaiting(): boolean {
    return this.pendingResumptions !== 0;
  }

  has(leg: number): boolean {
    return leg <= MAX_LEGS && (this.present & (1 << leg)) !== 0;
  }

  segmentOf(leg: number): number {
    return this.inOwnSegment & (1 << leg) ? ownSegment(leg) : 1;
  }

  in(segment: number): number[] {
    return this.all.filter((leg) => this.segmentOf(leg) === segment);
  }

  /** The call segment that waits for instructions. Of several, that of the newest leg. */
  waitingSegment(): number | undefined {
    if (!this.areNamed) return this.areWaiting ? 1 : undefined;
    const waits = (leg: number): boolean =>
      (this.pendingResumptions & ((1 << leg) | segmentBit(this.segmentOf(leg)))) !== 0;
    const leg = this.has(this.newest) && waits(this.newest) ? this.newest : this.all.find(waits);
    return leg && this.segmentOf(leg);
  }

  /** Adds a leg in a segment of its own, if there is room. */
  create(): number | undefined {
    const leg = IDS.find(
      (id) => id > 2 && id <= MAX_LEGS && !this.has(id) && !(this.pendingResumptions & (1 << id)),
    );
    if (leg === undefined) return undefined;
    this.present |= 1 << leg;
    this.inOwnSegment |= 1 << leg;
    // A segment that had this number is gone, and its change needs no resumption.
    this.pendingResumptions &= ~segmentBit(ownSegment(leg));
    this.newest = leg;
    this.areNamed = true;
    return leg;
  }

  suspend(leg: number): void {
    this.pendingResumptions |= 1 << leg;
  }

  /** Returns whether it was waiting. */
  resume(leg: number): boolean {
    const was = (this.pendingResumptions & (1 << leg)) !== 0;
    this.pendingResumptions &= ~(1 << leg);
    return was;
  }

  resumeAll(): void {
    this.pendingResumptions = 0;
  }

  /** Takes all pending resumptions, or only those of the segments after the first. */
  takeResumptions(withFirst: boolean): LegOrCallSegment[] {
    const names: LegOrCallSegment[] = [];
    for (const id of IDS) {
      if (id <= MAX_LEGS && (withFirst || this.segmentOf(id) > 1) && this.resume(id))
        names.push({ legID: sendingSide(id) });
      if (!(this.pendingResumptions & segmentBit(id)) || (id === 1 && !withFirst)) continue;
      this.pendingResumptions &= ~segmentBit(id);
      if (this.in(id).length > 0) names.push({ callSegmentID: id });
    }
    return names;
  }

  /** A leg has been moved into the first segment or out of it. */
  move(leg: number): void {
    this.inOwnSegment ^= 1 << leg;
    this.change(1);
    this.change(ownSegment(leg));
  }

  change(segment: number): void {
    this.areNamed = true;
    this.pendingResumptions |= segmentBit(segment);
  }

  /** Takes a leg out. Returns whether the call goes on: a party left alone is released too. */
  release(leg: number): boolean {
    this.remove(leg);
    if (!this.areNamed) return false;
    const left = this.in(this.segmentOf(leg));
    if (left.length === 1) this.remove(left[0]!);
    return this.present !== 0;
  }

  remove(leg: number): void {
    this.present &= ~(1 << leg);
  }
}
