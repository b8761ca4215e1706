import { hasPlan, type Plan } from '@var/model';
import { html } from '../html/markup.js';
import type { Section } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { counted } from '../words/numbers.js';

/** What a reader of a large study will not find here, and where it is. */
export function leftOut(plan: Plan): Section | false {
  if (plan.tuples.total < SETTINGS.largeStudyTuples) return false;
  const body = html`<p>The study has ${counted(plan.tuples.total, 'tuple')}, and the report only sums them up. It leaves out:</p>
<ul><li>The voltages and flows of single tuples. Each bus has its lowest and highest voltage, and each limit its worst tuple.</li>
${hasPlan(plan) && html`<li>The settings of each operating point. settings.csv has them all.</li>`}
<li>The end of each long table, as noted below it. plan.json has all exceptions, waived limits, buses cut off, sites and iterations.</li></ul>`;
  return { id: 'left-out', title: 'What this report leaves out', body };
}
