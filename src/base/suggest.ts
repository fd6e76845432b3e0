/** ` (did you mean X?)` for the known name nearest to a mistyped one, or nothing if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const best = nearestName(name, known, 3);
  return best === undefined ? '' : ` (did you mean ${best}?)`;
}

/** By default, only a name so near that it is safe to go on as if it had been typed. */
export function nearestName(name: string, known: Iterable<string>, mostEdits = 2): string | undefined {
  let best: string | undefined;
  let least = Math.min(mostEdits, Math.floor(name.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

function distance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length]!;
}
