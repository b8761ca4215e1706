import type { Reserve } from '@var/scarcity';
import { html } from '../html/markup.js';
import { figure, type Section } from '../html/parts.js';
import { mvar } from '../words/numbers.js';

/** The reactive reserve of each stage: a chart of several, a sentence of one. */
export function reserves(stages: (Reserve & { stage: string })[], condition: string): Section | false {
  const known = stages.filter(
    ({ reserveUpMvar, reserveDownMvar }) => (reserveUpMvar ?? reserveDownMvar) !== null,
  );
  if (known.length === 0) return false;
  const meaning = html`<p>The reserve is what all regulating units together could still produce, or absorb, in the tuple that leaves least, ${condition}. Reactive power does not travel far, so one area can run short while the total is large.</p>`;
  if (stages.length === 1) {
    const [{ reserveUpMvar: up, reserveDownMvar: down }] = stages;
    const amount = (reserve: number | null) =>
      html`<strong>${reserve === null ? 'no limit' : mvar(reserve)}</strong>`;
    const body = html`${meaning}<p>Left to produce: ${amount(up)}. Left to absorb: ${amount(down)}.</p>`;
    return { id: 'reserve', title: 'Reactive reserve', body };
  }
  const chart = {
    stages: stages.map(({ stage, reserveUpMvar, reserveDownMvar }) => ({
      label: stage,
      upMvar: reserveUpMvar,
      downMvar: reserveDownMvar,
    })),
  };
  return {
    id: 'reserve',
    title: 'Reactive reserve',
    body: [meaning, figure('reserves', chart, 'Least reserve at each stage')],
  };
}
