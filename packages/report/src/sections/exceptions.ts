import type { Plan, PlanException } from '@var/model';
import { type Content, html } from '../html/markup.js';
import { note, type Section } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import {
  byContingency,
  byCure,
  type CureGroup,
  statesSetAside,
  uncarriedShare,
} from '../words/exceptions.js';
import { fixed } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';

/** The outages that a partial plan sets aside, each once, under its reason and cure. */
export function setAside({ exceptions = [] }: Plan, words: Wording): Section | false {
  if (exceptions.length === 0) return false;
  const outages = byContingency(exceptions);
  const shown = outages.slice(0, SETTINGS.rows.outagesSetAside);
  const body = html`<p>The plan leaves these limits violated in ${statesSetAside(exceptions)}. Each is shown at its worst. Other kinds of limit hold there too, wherever the power flow has a solution.</p>
<div class="table"><table>
<thead><tr><th scope="col">State</th><th scope="col">What fails</th></tr></thead>
${byCure(
  shown.flatMap(({ entries }) => entries),
  (bus) => words.bus(bus),
).map((group) => rows(group, words))}</table></div>
${shown.length < outages.length && note(`The first ${fixed(shown.length)} of ${fixed(outages.length)} states are shown. plan.json has all.`)}`;
  return { id: 'exceptions', title: 'What is set aside', body };
}

function rows({ reasons, cures, outages }: CureGroup, words: Wording): Content {
  const states = outages.map(
    ({ contingency, entries }) =>
      html`<tr><td>${capitalised(words.state(contingency))}</td><td>${entries.map((entry) => failure(entry, words))}</td></tr>`,
  );
  return html`<tbody><tr class="cure"><th scope="rowgroup" colspan="2"><strong>${capitalised(reasons.join('; '))}.</strong> What may mend it: ${cures.join(' ')}</th></tr>
${states}</tbody>\n`;
}

function failure(exception: PlanException, words: Wording): Content {
  const amount = exception.limit === 'diverged' ? uncarriedShare(exception) : `by ${words.excess(exception)}`;
  const facts = [capitalised(words.limit(exception)), amount, words.point(exception)].filter(Boolean);
  return html`<div>${facts.join(', ')}</div><div class="note">${exception.explanation}</div>`;
}
