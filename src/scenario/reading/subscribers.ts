// The `subscribers` section.

import { SUBSCRIBERS } from '../defaults.ts';
import { subscribersSection } from '../format/switch.ts';
import { type Note, readSubscriberCsv } from '../subscribers/csv.ts';
import { listOf, readSubscribers, type SubscriberList } from '../subscribers/list.ts';
import type { Place } from './place.ts';

/** `subscribers` is what `--subscribers` names. */
export function readSubscribersSection(
  place: Place,
  { subscribers: instead, note }: { subscribers?: string | undefined; note?: Note | undefined },
  inputs: string[],
): SubscriberList {
  const { file, oneCallAtATime, msisdn = SUBSCRIBERS, ...others } = place.parseLeniently(subscribersSection);
  if (instead !== undefined) {
    inputs.push(instead);
    return readSubscribers(instead, { oneCallAtATime, note });
  }
  const ranges = listOf({ msisdn, ...others }, oneCallAtATime);
  if (
    others.imsi &&
    (msisdn !== SUBSCRIBERS || place.at('msisdn').written === undefined) &&
    others.imsi.count < msisdn.count
  )
    place.at('imsi').complain(`${others.imsi.count} IMSIs are too few for ${msisdn.count} subscribers`);
  if (file === undefined) return ranges;
  if (msisdn !== SUBSCRIBERS || others.imsi || others.imei)
    place.at('file').complain('stands in place of ranges: give one or the other');
  const path = place.pathOf(file);
  inputs.push(path);
  try {
    return listOf(readSubscriberCsv(path, oneCallAtATime, note), oneCallAtATime);
  } catch (error) {
    place.at('file').complainOfFile(error);
    return ranges;
  }
}
