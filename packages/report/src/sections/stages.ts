import type { Scarcity, StageScarcity } from '@var/scarcity';
import type { WorstViolation } from '@var/security';
import { type Content, html } from '../html/markup.js';
import { type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { fixed, visible } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';
import { tupleTable, violationTable } from './tuple-tables.js';

export function stages({ stages, breakPoint }: Scarcity, words: Wording): Section | false {
  const outcome = ({ name, status }: StageScarcity): Content => {
    if (status === 'secure') return 'Secure';
    if (status === 'partial') return 'Secure but for what is set aside';
    if (status === 'not-converged') return html`<strong class="unknown">Not converged</strong>`;
    return html`<strong class="bad">${name === breakPoint ? 'Break point' : 'Insecure'}</strong>`;
  };
  const worst = ({ worstViolation: violation }: StageScarcity) => {
    if (!violation) return '–';
    return (
      capitalised(words.limit(violation)) +
      (violation.limit === 'diverged' ? '' : `, by ${words.excess(violation)}`)
    );
  };
  const body = table(stages, [
    { title: 'Stage', cell: ({ name }) => name },
    { title: 'Outcome', cell: outcome },
    {
      title: 'Secure tuples',
      cell: ({ tuples }) => `${fixed(tuples.secure)} of ${fixed(tuples.total)}`,
      isNumber: true,
    },
    stages.some(({ worstViolation }) => worstViolation) && { title: 'Worst violation', cell: worst },
  ]);
  return stages.length > 1 && { id: 'stages', title: 'Stage by stage', body };
}

/** The limits that are violated at the break point, and its worst tuples. */
export function failures(
  { worstTuples }: Scarcity,
  violations: WorstViolation[],
  words: Wording,
): Section | false {
  if (worstTuples.length === 0) return false;
  const body = html`<p>At the settings that violate least. Each limit is shown at its worst.</p>
${violationTable(words, violations, SETTINGS.rows.failuresAtBreakPoint)}
<h3>The worst tuples</h3>
${tupleTable(words, worstTuples.slice(0, SETTINGS.rows.failuresAtBreakPoint), {
  before: [],
  after: [
    {
      title: 'Summed violation (p.u.)',
      cell: ({ violation }) => (Number.isFinite(violation) ? visible(violation, 4) : 'no solution'),
      isNumber: true,
    },
  ],
  most: SETTINGS.rows.failuresAtBreakPoint,
})}`;
  return { id: 'failures', title: 'What fails', body };
}
