/** A capture can make up any number of names. Those beyond this many are counted as `other`. */
const MAX_NAMES = 1000;

/** How often each name came up. */
export class Counts {
  private readonly counts = new Map<string, { count: number }>();

  add(name: string): void {
    const known = this.counts.get(name);
    if (known !== undefined) known.count++;
    else if (this.counts.size < MAX_NAMES || name === 'other') this.counts.set(name, { count: 1 });
    else this.add('other');
  }

  /** The most frequent first. */
  toObject(): Record<string, number> {
    const entries = [...this.counts].map(([name, { count }]) => [name, count] as const);
    return Object.fromEntries(entries.sort(([, a], [, b]) => b - a));
  }
}
