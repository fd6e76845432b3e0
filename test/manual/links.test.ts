// Every relative link of the manual leads to a file, and every #anchor to a heading as GitHub names it.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { PAGES, ROOT } from '../support/manual.ts';

const withoutBlocks = (text: string) => text.replace(/^```.*?^```/gms, '');

function anchorsOf(text: string) {
  const seen = new Map<string, number>();
  return [...withoutBlocks(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) => {
    const anchor = heading!
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const repeats = seen.get(anchor) ?? 0;
    seen.set(anchor, repeats + 1);
    return repeats === 0 ? anchor : `${anchor}-${repeats}`;
  });
}

function brokenLinksIn(name: string, text: string) {
  const links = [...withoutBlocks(text).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link!);
  return links.filter((link) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(ROOT, dirname(name), path) : undefined;
    if (file !== undefined && !existsSync(file)) return true;
    return anchor !== undefined && !anchorsOf(file ? readFileSync(file, 'utf8') : text).includes(anchor);
  });
}

it.each(PAGES)('$name has no broken link', ({ name, text }) => {
  expect(brokenLinksIn(name, text)).toEqual([]);
});

it('finds a link to a missing file or heading', () => {
  const headings = "# A vendor's `--dialect`\n## Twice\n## Twice\n```sh\n# comment\n```\n";
  const good = ['#a-vendors---dialect', '#twice-1', '../README.md#capwire', 'https://example.org/#any'];
  const bad = ['#comment', '#twice-2', 'absent.md', '../README.md#absent'];
  const links = [...good, ...bad].map((link) => `[text](${link})`).join(' ');
  expect(brokenLinksIn('docs/page.md', headings + links)).toEqual(bad);
});
