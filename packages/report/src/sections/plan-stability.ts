import type { TupleDeviation } from '@var/model';
import type { PlanResult } from '@var/planner';
import { type Content, html } from '../html/markup.js';
import type { Verdict } from '../html/page.js';
import { figure, type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { counted, fixed } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import { marginText, marginWarning, noseText, stepEffect } from '../words/stability.js';
import type { Wording } from '../words/wording.js';
import { assetEffects } from './asset-effects.js';
import { pvChart, pvSeries } from './pv-curves.js';

export const LOAD_MARGIN = html`The <dfn>load margin</dfn> is the share by which every load can rise, at the same settings, until the voltage collapses.`;

/** A plan that is near collapse says so beside its verdict. */
export function withMarginWarning(verdict: Verdict, { plan, study }: PlanResult): Verdict {
  const warning = plan.stability && marginWarning(plan.stability, study.limits.loadMargin);
  if (!warning) return verdict;
  const caution = html`<p class="caution">${warning} See <a href="#stability">Distance from voltage collapse</a>.</p>`;
  return { ...verdict, body: [verdict.body, caution] };
}

export function deviationSentence(largest: TupleDeviation | undefined, words: Wording): Content {
  if (!largest) return false;
  const { change, bus } = largest;
  return html`<p>The largest voltage deviation is a ${change < 0 ? 'fall' : 'rise'} of <strong>${fixed(Math.abs(change), 4)} p.u.</strong> at bus ${words.bus(bus)}, ${words.when(largest)}.</p>`;
}

export function planStability({ plan, study, evidence }: PlanResult, words: Wording): Section | false {
  if (!plan.stability) return false;
  const { leastMargin: least, largestDeviation, tuplesExamined } = plan.stability;
  const among = `the ${counted(tuplesExamined, 'tuple')} that ${tuplesExamined === 1 ? 'is' : 'are'} hardest`;
  const finding = least
    ? html`The least among ${among} is <strong>${marginText(least)}</strong>, ${words.when(least)} (${noseText(least, words.bus(least.bus))}).`
    : `In ${among}, the load can more than double.`;
  const { withAssets, withoutAssets } = evidence.worstCurve ?? {};
  const chart =
    withAssets &&
    figure(
      'lines',
      pvChart(
        [
          pvSeries(
            withAssets,
            withAssets.buses[0].vm,
            plan.assets.length > 0 ? 'With the assets' : 'With the plan’s settings',
          ),
          ...(withoutAssets
            ? [pvSeries(withoutAssets, withoutAssets.buses[0].vm, 'Without the assets')]
            : []),
        ],
        study.limits.loadMargin,
      ),
      `P-V curve of bus ${words.bus(withAssets.buses[0].bus)} in that tuple`,
      withoutAssets &&
        `Without the assets, and with all other settings kept, the curve ends at ${marginText({ margin: withoutAssets.loading.at(-1) as number })}.`,
    );
  const body = html`<p>${LOAD_MARGIN} ${finding} <code>var stability</code> ranks all tuples.</p>
${chart}${deviationSentence(largestDeviation, words)}`;
  return { id: 'stability', title: 'Distance from voltage collapse', body };
}

/** What each asset does, and which banks the limit on switching has ruled out. */
export function purposes(result: PlanResult, words: Wording): Section | false {
  const [effects, { ruledOut = [] }] = [assetEffects(result, words), result.plan];
  if (!effects && ruledOut.length === 0) return false;
  const closed =
    ruledOut.length > 0 &&
    html`<h3>Banks that are ruled out</h3>
<p>One step of each would move its bus further than <code>limits.switchingStep</code> allows. A smaller step may make the plan cheaper.</p>
${table(
  ruledOut,
  [
    { title: 'Bank', cell: (bank) => capitalised(words.site(bank)) },
    { title: 'Step (Mvar)', cell: ({ stepMvar }) => fixed(stepMvar, 1), isNumber: true },
    { title: 'Moves its bus by', cell: stepEffect, isNumber: true },
  ],
  { most: SETTINGS.rows.bindingLimits },
)}`;
  const body = [effects, closed];
  return { id: 'purposes', title: 'What each asset does', body };
}
