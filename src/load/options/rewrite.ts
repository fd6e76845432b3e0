// What `replay` changes in each call.

import { InputError } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { EndpointSettings } from '../../runtime/ports.ts';
import { type Column, readSubscribers } from '../../scenario/subscribers/list.ts';
import { parseRange } from '../../scenario/subscribers/numbers.ts';
import { checkShardCount } from '../../scenario/subscribers/pool.ts';
import { addressText, isLoopback } from '../../transport/address.ts';
import type { LinkSettings } from '../../transport/settings.ts';
import { numberFieldsIn } from '../replay/rewriting/number-fields.ts';
import type { Rewrites } from '../replay/rewriting/rewriter.ts';
import type { Script } from '../replay/script.ts';

export interface RewriteOptions {
  subscribers?: string;
  set?: string[];
  fresh?: boolean;
}

interface RewriteContext {
  readonly dialects: Dialects;
  readonly settings: EndpointSettings;
  readonly shards: number;
  note(text: string): void;
}

/** `files` are those that it may have read. */
export function readRewrites(
  { subscribers: source, set = [], fresh }: RewriteOptions,
  scripts: readonly Script[],
  { dialects, settings, shards, note }: RewriteContext,
): { rewrites: Rewrites | undefined; files: string[] } {
  if (source === undefined && set.length === 0 && !fresh) return { rewrites: undefined, files: [] };
  const files = source === undefined ? [] : [source];
  const subscribers = source === undefined ? undefined : readSubscribers(source, { note });
  if (subscribers) checkShardCount(subscribers, shards);
  const known = set.length === 0 ? [] : numberFieldsIn(scripts, dialects, settings.phase);
  const fields = set.map((text): [string, Column] => {
    const [, name, list] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (!name || !list)
      throw new InputError(`--set: write "${text}" as FIELD=NUMBERS, such as mscAddress=44770090001x`);
    if (!known.includes(name)) {
      const hint = didYouMean(name, known) || ` (it has ${known.join(', ')})`;
      throw new InputError(`--set: the capture has no number in a field ${name}${hint}`);
    }
    const range = parseRange(list);
    files.push(list);
    return [name, typeof range === 'string' ? readSubscribers(list).columns.msisdn : range];
  });
  const isFresh = fresh === true || subscribers !== undefined;
  return { rewrites: { subscribers, fields: Object.fromEntries(fields), isFresh }, files };
}

/** For a capture's own identities: a line if they would leave this machine, and otherwise none. */
export function chargingWarning({ targets, listen }: LinkSettings): string[] {
  const remote = (listen ? [listen] : targets).find(({ hosts }) => !hosts.every(isLoopback));
  if (remote === undefined) return [];
  return [
    `Warning: the capture's own subscribers go to ${addressText(remote)}, which is not on loopback, so real accounts may be charged. --subscribers replaces them.`,
  ];
}
