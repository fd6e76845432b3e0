// Which known party sent a message: by its transaction ids first, then by its addresses and its time.

import type { Party } from './dialogue.ts';
import type { Envelope } from './envelope.ts';
import { isDuplicate, MAX_TRANSIT_TIME } from './fingerprints.ts';
import { likeness, NO_ID } from './identity.ts';
import type { PartyTable } from './party-table.ts';

/** In microseconds: how far the clocks of two probes may differ. */
const MAX_CLOCK_SKEW = 1_000_000;
/** In microseconds: how long after an End a message may still cross it. */
const CROSSING_WINDOW = 30_000_000;

/** The score when both ids match, which outweighs all else together. */
const BOTH_IDS_SCORE = 100;

export function findSender(parties: PartyTable, message: Envelope): Party | undefined {
  const receiver = parties.newest(message.dtid);
  if (receiver !== undefined && isOnlyFit(receiver, message)) return receiver.peer;
  let best: Party | undefined;
  let bestScore = Number.NEGATIVE_INFINITY;
  for (let party = receiver; party !== undefined; party = party.nextInBucket) {
    if (party.id !== message.dtid) continue;
    const score = scoreOf(party.peer, party, message);
    if (score <= bestScore) continue;
    best = party.peer;
    bestScore = score;
  }
  for (let party = parties.newest(message.otid); party !== undefined; party = party.nextInBucket) {
    if (party.id !== message.otid) continue;
    // One whose peer has an id was scored above, or does not fit.
    if (message.dtid !== NO_ID && party.peer.id !== NO_ID) continue;
    const score = scoreOf(party, party.peer, message);
    if (score <= bestScore) continue;
    best = party;
    bestScore = score;
  }
  return best;
}

/** The fast path, with no scoring: both ids are of an open dialogue, and no other has the receiver's. */
function isOnlyFit(receiver: Party, { otid, dtid, context, time }: Envelope): boolean {
  const { id, peer, dialogue } = receiver;
  if (id !== dtid || peer.id !== otid || otid === NO_ID || context !== undefined) return false;
  for (let other = receiver.nextInBucket; other !== undefined; other = other.nextInBucket)
    if (other.id === id) return false;
  return !dialogue.isSettled && time >= dialogue.start;
}

/** The party that had the id of a new Begin before, at the same node. */
export function findPredecessor(parties: PartyTable, begin: Envelope): Party | undefined {
  for (let party = parties.newest(begin.otid); party !== undefined; party = party.nextInBucket) {
    if (party.id !== begin.otid || party.dialogue.start > begin.time) continue;
    if (likeness(party, begin.opc, begin.calling) >= 0) return party;
  }
  return undefined;
}

/** A lone End or Abort to the id that a message has just shown to be of another dialogue. */
export function findOrphanEnd(parties: PartyTable, owner: Party, id: number): Party | undefined {
  for (let party = parties.newest(id); party !== undefined; party = party.nextInBucket) {
    const { orphanEnd, start } = party.dialogue;
    if (orphanEnd === undefined || party.id !== id || start < owner.dialogue.end) continue;
    if (likeness(party, owner.pointCode, owner.address) >= 0) return party;
  }
  return undefined;
}

function scoreOf(sender: Party, receiver: Party, message: Envelope): number {
  const byOrigin = agreement(sender.id, message.otid);
  const byDestination = agreement(receiver.id, message.dtid);
  if (byOrigin < 0 || byDestination < 0) return Number.NEGATIVE_INFINITY;
  const ofSender = likeness(sender, message.opc, message.calling);
  const ofReceiver = likeness(receiver, message.dpc, message.called);
  const bothIds = byOrigin + byDestination === 2;
  // An id belongs to one node, so it is that end which must fit. The other end only breaks ties.
  const ofOwner = byOrigin === 1 ? ofSender : ofReceiver;
  const ofOther = byOrigin === 1 ? ofReceiver : ofSender;
  if (!bothIds && !mayBeSameNode(byOrigin === 1 ? sender : receiver, ofOwner, ofOther, message)) {
    return Number.NEGATIVE_INFINITY;
  }
  const { dialogue } = sender;
  const isSettled = dialogue.isSettled;
  const isPlain = message.type !== 'begin' && message.context === undefined && !isSettled;
  const fits =
    (isPlain && message.time >= dialogue.start) || fitsInTime(sender, message) || isCopy(sender, message);
  if (!fits) return Number.NEGATIVE_INFINITY;
  // Among the dialogues that had an id in turn, a message is of the one nearest to it in time.
  const early = dialogue.start - message.time;
  const distance = early > 0 ? early : isSettled ? Math.max(0, message.time - dialogue.end) : 0;
  const closeness = (isSettled ? 0.5 : 0.6) / (1 + distance / 1000) + (early > 0 ? 0 : 0.3);
  // Only the first answer names the context, so another one is rather of a dialogue that still waits for it.
  const isSure = bothIds && (message.context === undefined || !dialogue.confirmed || isCopy(sender, message));
  return (isSure ? BOTH_IDS_SCORE : 0) + 2 * ofOwner + ofOther + closeness;
}

function agreement(known: number, given: number): number {
  if (known === NO_ID || given === NO_ID) return 0;
  return known === given ? 1 : -1;
}

/** Where an address was translated beyond recognition, the other end and a long id have to do. */
function mayBeSameNode(owner: Party, ofOwner: number, ofOther: number, message: Envelope): boolean {
  if (ofOwner >= 0) return true;
  if (message.type === 'begin') return owner.dialogue.initiator === owner && !owner.hasSent && ofOther >= 0;
  return owner.address?.ssn === undefined || sameSubsystem(owner, message);
}

function sameSubsystem(owner: Party, message: Envelope): boolean {
  const { ssn } = (owner.id === message.otid ? message.calling : message.called) ?? {};
  return (!ssn || ssn === owner.address?.ssn) && (owner.id >= 4 * 2 ** 32 || !owner.peer.hasSent);
}

export function isCopy(sender: Party, { fingerprint, time, returned }: Envelope): boolean {
  const { fingerprints, end } = sender.dialogue;
  return (
    !returned && time !== 0 && time < end + MAX_TRANSIT_TIME && isDuplicate(fingerprints, fingerprint, time)
  );
}

function fitsInTime(sender: Party, { type, time, context, returned }: Envelope): boolean {
  const { begun, confirmed, closer, supersededAt, initiator, start, end } = sender.dialogue;
  if (begun && time < start - MAX_CLOCK_SKEW) return false;
  if (!returned && type === 'begin') {
    if (begun || initiator === sender.peer) return false;
    return closer === undefined ? time <= start + MAX_CLOCK_SKEW : time < start;
  }
  if (!returned && context !== undefined && type !== 'abort' && confirmed && closer !== undefined)
    return false;
  if (closer === sender && !returned) return type === 'continue' && time <= end && time !== 0;
  if (supersededAt !== undefined) return time <= supersededAt + MAX_CLOCK_SKEW;
  return closer === undefined || time <= end + CROSSING_WINDOW;
}
