import { formatFault, type Plan } from '@var/model';
import { html } from '../html/markup.js';
import type { Verdict } from '../html/page.js';
import type { Section } from '../html/parts.js';
import { partCovered } from '../words/covers.js';
import { counted } from '../words/numbers.js';

type Warned = Pick<Plan, 'covers' | 'warnings'>;

/** A verdict that says beside its status what part of the inputs it holds for, and that they gave warnings. */
export function withWarnings(verdict: Verdict, { covers, warnings = [] }: Warned): Verdict {
  if (!covers && warnings.length === 0) return verdict;
  const link =
    warnings.length > 0 &&
    html`The inputs gave <a href="#warnings">${counted(warnings.length, 'warning')}</a>.`;
  if (!covers) return { ...verdict, body: [verdict.body, html`<p>${link}</p>`] };
  const part = partCovered(covers);
  const notice = html`<p class="caution"><strong>This result covers only ${part}.</strong> A table lacks the others, so nothing is known of them. ${link}</p>`;
  return { ...verdict, headline: `${verdict.headline} (for ${part})`, body: [notice, verdict.body] };
}

export function inputWarnings({ warnings = [] }: Warned): Section | false {
  const body = html`<p>The study ran in spite of these. Each may mean that a file was read otherwise than it was meant.</p>
<ul>${warnings.map((warning) => html`<li>${formatFault(warning)}</li>`)}</ul>`;
  return warnings.length > 0 && { id: 'warnings', title: 'Warnings about the inputs', body };
}
