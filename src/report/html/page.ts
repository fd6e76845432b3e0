// The frame of a page and the parts that every page uses.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { VERSION } from '../../base/version.ts';
import { type Content, Markup, markup } from '../markup.ts';
import type { Table } from '../tables.ts';
import type { Verdict } from '../verdict.ts';

const { resolve } = createRequire(import.meta.url);

function inlined(...files: string[]): Markup {
  // A browser hashes a script after it has made its line ends \n.
  const texts = files.map((file) => readFileSync(resolve(file), 'utf8').replace(/\r\n/g, '\n'));
  return new Markup(texts.join('\n'));
}

/** One file, whose policy lets it load nothing and run no script but its own. */
export function page(title: string, subtitle: Content, body: Content): string {
  const style = inlined('uplot/dist/uPlot.min.css', '../../../assets/report.css');
  const script = inlined('uplot/dist/uPlot.iife.min.js', '../../../assets/report.js');
  const hash = createHash('sha256').update(script.text).digest('base64');
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · capwire</title>
<style>${style}</style>
</head>
<body>
<header><p class="brand">capwire</p><h1>${title}</h1><p>${subtitle}</p></header>
<main>
<noscript><p class="caution">The charts need JavaScript. All other figures are below.</p></noscript>
${body}
</main>
<footer>Written by capwire ${VERSION}. Charts by uPlot.</footer>
<script>${script}</script>
</body>
</html>
`.text;
}

export function section(title: string, body: Content): Markup {
  return markup`<section><h2>${title}</h2>\n${body}</section>\n`;
}

export function banner({ word, outcome, reasons, cautions }: Verdict, name?: string): Markup {
  const sentences = [...new Set([outcome, ...reasons])].join(' ');
  return markup`<p class="verdict ${word}"><strong>${word}</strong><span>${name && `${name}: `}${sentences}</span></p>
${cautions.map((caution) => markup`<p class="caution">${caution}</p>\n`)}`;
}

/** Nothing for a table without rows. */
export function table({ head, rows }: Table): Content {
  const lines = rows.map(({ cells: [name, ...figures], tone }) => {
    const cells = figures.map((figure) => markup`<td>${figure}</td>`);
    return markup`<tr class="${tone}"><th scope="row">${name}</th>${cells}</tr>\n`;
  });
  return (
    rows.length > 0 &&
    markup`<div class="card"><table>
<thead><tr>${head.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${lines}</tbody>
</table></div>\n`
  );
}

export function dateOf(milliseconds: number): string {
  return `${new Date(milliseconds).toISOString().slice(0, 19).replace('T', ' ')} UTC`;
}
