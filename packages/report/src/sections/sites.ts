import type { Plan } from '@var/model';
import { html } from '../html/markup.js';
import { type Section, table } from '../html/parts.js';
import { money } from '../words/numbers.js';
import { capitalised, series } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';

/** The sets of sites among which the planner chose. */
export function sitesTried({ sitesTried = [] }: Plan, words: Wording): Section | false {
  const buses = (sites: { bus: number }[]) => [...new Set(sites.map(({ bus }) => words.bus(bus)))];
  const body = html`<p>The planner chose the sites. It sized assets for each of these sets in turn; a site of a set may stay empty.</p>
${table(
  sitesTried,
  [
    { title: 'Buses', cell: ({ sites }) => series(buses(sites), 12) || 'None' },
    { title: 'Step of the search', cell: ({ reason }) => capitalised(reason) },
    { title: 'Cost', cell: ({ cost }) => (cost === null ? 'does not suffice' : money(cost)), isNumber: true },
  ],
  { most: 30 },
)}`;
  return sitesTried.length > 0 && { id: 'sites', title: 'Sites tried', body };
}
