// Distributions as HdrHistogram's libraries in other languages read them: compressed, and as an interval log.

import hdr from 'hdr-histogram-js';
import { bucketOf, type Distribution, LONGEST_TIME, topOf } from '../../base/histogram.ts';
import { type Snapshot, TIME_KINDS } from '../../load/measurement/snapshot.ts';

export function toHdr({ buckets, max }: Distribution): hdr.Histogram {
  const histogram = hdr.build({ bitBucketSize: 64, highestTrackableValue: Math.max(2, max) });
  for (let at = 0; at < buckets.length; at += 2) {
    histogram.recordValueWithCount(Math.min(topOf(buckets[at]!), max), buckets[at + 1]!);
  }
  return histogram;
}

export function toBase64(times: Distribution): string {
  return hdr.encodeIntoCompressedBase64(toHdr(times));
}

/** The encoding keeps only the bucket of the longest time, so the exact one, in microseconds, is given. */
export function fromBase64(text: string, max: number): Distribution {
  const histogram = hdr.decodeFromCompressedBase64(text, 64) as hdr.JsHistogram;
  const { numberOfSignificantValueDigits, lowestDiscernibleValue, maxValue } = histogram;
  const last = bucketOf(Math.min(maxValue, LONGEST_TIME));
  if (numberOfSignificantValueDigits !== 3 || lowestDiscernibleValue !== 1 || last !== bucketOf(max)) {
    throw new RangeError('not a histogram of these times');
  }
  const buckets: number[] = [];
  for (let bucket = 0; bucket <= last; bucket++) {
    const count = histogram.getCountAtIndex(bucket);
    if (count > 0) buckets.push(bucket, count);
  }
  return { buckets, max };
}

function written(write: (writer: hdr.HistogramLogWriter) => void): string {
  let text = '';
  write(
    new hdr.HistogramLogWriter((line) => {
      text += line;
    }),
  );
  return text;
}

export function hdrLogHead(startedAt: number): string {
  return written((writer) => {
    const seconds = (startedAt / 1000).toFixed(3);
    writer.outputLogFormatVersion();
    writer.outputComment(
      `[StartTime: ${seconds} (seconds since epoch), ${new Date(startedAt).toISOString()}]`,
    );
    writer.outputComment('Values are microseconds; Interval_Max is in milliseconds.');
    writer.outputLegend();
  });
}

/** A line for each kind of time and operation, tagged like `latency.initialDP`. */
export function hdrLogInterval(start: number, end: number, snapshot: Snapshot): string {
  return written((writer) => {
    for (const kind of TIME_KINDS) {
      for (const [operation, times] of snapshot[kind]) {
        const histogram = toHdr(times);
        histogram.tag = `${kind}.${operation.replace(/[^\w.-]/g, '_')}`;
        writer.outputIntervalHistogram(histogram, start, end);
      }
    }
  });
}
