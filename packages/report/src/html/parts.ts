import type { Charts } from '../charts.js';
import { fixed } from '../words/numbers.js';
import { type Content, html, Markup } from './markup.js';

export interface Section {
  id: string;
  title: string;
  body: Content;
}

export interface Column<Row> {
  title: string;
  cell: (row: Row, index: number) => Content;
  isNumber?: boolean;
}

interface TableOptions {
  /** Rows past this many are counted, not shown. */
  most?: number;
  /** A last row, by column. */
  totals?: Content[];
  /** Small print below it. */
  remark?: Content;
}

/** A column that is `false` is left out, and so is a table without rows. */
export function table<Row>(
  rows: Row[],
  wanted: (Column<Row> | false)[],
  { most = Infinity, totals, remark }: TableOptions = {},
): Content {
  if (rows.length === 0) return false;
  const columns = wanted.filter((column) => column !== false);
  const align = columns.map(({ isNumber }) => isNumber && html` class="number"`);
  const line = (cells: Content[]) =>
    html`<tr>${cells.map((cell, k) => html`<td${align[k]}>${cell}</td>`)}</tr>`;
  const body = rows.slice(0, most).map((row, index) => line(columns.map(({ cell }) => cell(row, index))));
  const cut = rows.length > most && ` The first ${fixed(most)} of ${fixed(rows.length)} are shown.`;
  return html`<div class="table"><table>
<thead><tr>${columns.map(({ title }, k) => html`<th scope="col"${align[k]}>${title}</th>`)}</tr></thead>
<tbody>${body}</tbody>${totals && html`<tfoot>${line(totals)}</tfoot>`}</table></div>
${(remark || cut) && note([remark, cut])}`;
}

/** A chart that the page draws from `data`. */
export function figure<Kind extends keyof Charts>(
  kind: Kind,
  data: Charts[Kind],
  title: string,
  caption?: Content,
): Markup {
  // Without "<", no name can end the element or open a comment in it.
  const json = new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'));
  return html`<figure><h3>${title}</h3><div class="chart" data-chart="${kind}" role="${kind === 'network' ? 'group' : 'img'}" aria-label="${title}"></div>
<script type="application/json">${json}</script>${caption && html`<figcaption>${caption}</figcaption>`}</figure>`;
}

export function note(text: Content): Markup {
  return html`<p class="note">${text}</p>`;
}

/** Detail that is shown, and printed, only when the reader opens it. */
export function folded(summary: string, body: Content): Markup {
  return html`<details><summary>${summary}</summary>${body}</details>`;
}

/** The few numbers that a reader should remember. */
export function keyFigures(figures: [value: string, meaning: string][]): Markup {
  return html`<dl class="key">${figures.map(([value, meaning]) => html`<div><dt>${meaning}</dt><dd>${value}</dd></div>`)}</dl>`;
}

export const TUPLE = html`A <dfn>tuple</dfn> is one period of one scenario (an <dfn>operating point</dfn>) in normal operation or after one outage (a <dfn>state</dfn>).`;
