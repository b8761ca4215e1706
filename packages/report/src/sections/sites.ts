import type { Plan } from '@var/model';
import { html } from '../html/markup.js';
import { type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { money } from '../words/numbers.js';
import { capitalised, series } from '../words/sentences.js';
import { ASSET_NAMES, type Wording } from '../words/wording.js';

type Sites = NonNullable<Plan['sitesTried']>[number]['sites'];

/** The sets of sites among which the planner chose. What they all hold is said once, so that the differences show. */
export function sitesTried({ sitesTried: trials = [] }: Plan, words: Wording): Section | false {
  if (trials.every(({ sites }) => sites.length === 0)) return false;
  const isCommon = ({ bus, type }: Sites[number]) =>
    trials.length > 1 &&
    trials.every(({ sites }) => sites.some((site) => site.bus === bus && site.type === type));
  const common = trials[0].sites.filter(isCommon);
  const hasBounds = trials.some(({ reason }) => reason.endsWith('binding tuples only'));
  const body = html`<p>The planner sized assets for each of these sets of sites; a site may stay empty.${common.length > 0 && ` Every set holds these: ${listed(common, words)}.`}</p>
${table(
  trials,
  [
    {
      title: common.length > 0 ? 'Further sites' : 'Sites',
      cell: ({ sites }) =>
        capitalised(
          listed(
            sites.filter((site) => !isCommon(site)),
            words,
          ) || 'none',
        ),
    },
    { title: 'Step of the search', cell: ({ reason }) => capitalised(reason) },
    { title: 'Cost', cell: ({ cost }) => (cost === null ? 'does not suffice' : money(cost)), isNumber: true },
  ],
  {
    most: SETTINGS.rows.siteSets,
    remark: hasBounds && 'A cost on the binding tuples only is a lower bound, which ruled that set out.',
  },
)}`;
  return { id: 'sites', title: 'Sites tried', body };
}

/** "capacitor or reactor at bus 4 and SVC at bus 7" */
function listed(sites: Sites, words: Wording): string {
  const typesAt = (bus: number) =>
    sites.filter((site) => site.bus === bus).map(({ type }) => ASSET_NAMES[type]);
  const buses = [...new Set(sites.map(({ bus }) => bus))];
  return series(
    buses.map((bus) => `${typesAt(bus).join(' or ')} at bus ${words.bus(bus)}`),
    12,
  );
}
