import type { BindingLimit, Plan } from '@var/model';
import type { PlanResult } from '@var/planner';
import type { ContingencyAnalysis } from '@var/security';
import { type Content, html } from '../html/markup.js';
import { type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { counted, fixed, percent } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';
import { tupleTable, violationTable } from './tuple-tables.js';

/**
 * The dearest binding limit is often a generator's upper voltage, which says nothing of why a capacitor
 * is built. The needs are the limits that fail without the assets, and the sizes of the assets themselves.
 */
export function splitBinding({ plan, evidence }: PlanResult, words: Wording) {
  const violations = evidence.comparison?.withoutAssets.violations ?? [];
  const failing = new Set(violations.map((limit) => words.limit(limit)));
  // A tuple without a solution names no limit, but a collapse is for want of voltage.
  const collapsing = new Set(
    violations.filter(({ limit }) => limit === 'diverged').map((tuple) => words.when(tuple)),
  );
  const isNeed = (limit: BindingLimit) =>
    failing.has(words.limit(limit)) ||
    limit.limit === 'margin' ||
    (limit.limit === 'voltage' && limit.side === 'min' && collapsing.has(words.when(limit))) ||
    words.assetAtItsSize(limit);
  return { needs: plan.binding.filter(isNeed), others: plan.binding.filter((limit) => !isNeed(limit)) };
}

/** The operating points, contingencies and limits that set the sizes. */
export function why(result: PlanResult, words: Wording): Section | false {
  const { plan, evidence } = result;
  if (plan.binding.length === 0) return false;
  const { needs, others } = splitBinding(result, words);
  const [first] = [...needs, ...others];
  const points = new Set(plan.binding.map((limit) => words.point(limit))).size;
  const few =
    words.study.points.length > 1 &&
    `Of ${counted(words.study.points.length, 'operating point')}, ${counted(points, 'sets', 'set')} the sizes. `;
  const lead = needs.length > 0 ? 'What calls most for the assets' : 'The limit that weighs most';
  const body = html`<p>${few}${lead} is the ${words.limit(first)}, ${words.when(first)}.</p>
<p>The limits below <dfn>bind</dfn>: were they wider, less would have to be built. The savings hold for small changes.</p>
${needs.length > 0 && html`<h3>Limits that call for the assets</h3>${bindingTable(needs, words)}`}
${needs.length > 0 && others.length > 0 && html`<h3>Limits that keep the existing equipment from doing more</h3>`}
${bindingTable(others, words)}
${points > 1 && pointsByAsset(plan, words)}
${evidence.comparison && failuresWithout(evidence.comparison.withoutAssets, plan, words)}
${contingencyCosts(plan, words)}`;
  return { id: 'why', title: 'Why this plan', body };
}

function bindingTable(limits: BindingLimit[], words: Wording): Content {
  return tupleTable(words, limits, {
    before: [{ title: 'Limit', cell: (limit) => capitalised(words.limit(limit)) }],
    after: [
      { title: 'Easing it saves', cell: ({ limit, price }) => words.saving(limit, price), isNumber: true },
    ],
    most: SETTINGS.rows.bindingLimits,
  });
}

function pointsByAsset({ assets, binding }: Plan, words: Wording): Content {
  const rows = assets.flatMap((asset) => {
    const shares = new Map<string, number>();
    for (const limit of binding) {
      const set = limit.sets.find(({ bus, type }) => bus === asset.bus && type === asset.type);
      if (set) shares.set(words.point(limit), set.share);
    }
    const points = [...shares]
      .sort((a, b) => b[1] - a[1])
      .map(([point, share]) => `${point} (${percent(share)})`);
    return points.length > 0 ? [{ asset, points }] : [];
  });
  const lines = (points: string[]) => [
    points.slice(0, SETTINGS.rows.pointsOfAsset).map((point) => html`<div>${capitalised(point)}</div>`),
    points.length > SETTINGS.rows.pointsOfAsset &&
      `and ${fixed(points.length - SETTINGS.rows.pointsOfAsset)} more`,
  ];
  return html`<h3>What sets each size</h3>
${table(rows, [
  { title: 'Asset', cell: ({ asset }) => capitalised(words.site(asset)) },
  { title: 'Operating points (share of the asset’s cost)', cell: ({ points }) => lines(points) },
])}`;
}

function failuresWithout(
  { tuples, secureTuples, points, violations }: ContingencyAnalysis,
  { exceptions = [] }: Plan,
  words: Wording,
): Content {
  if (secureTuples === tuples) return false;
  const failed = tuples - secureTuples;
  // What is set aside fails with the assets too, and has a section of its own.
  const enforced = violations.filter(
    (violation) =>
      violation.enforced &&
      !exceptions.some(
        ({ contingency, limit }) => contingency === violation.contingency && limit === violation.limit,
      ),
  );
  return html`<h3>What fails without the assets</h3>
<p>With the new assets switched off and all other settings kept, ${fixed(failed)} of the ${counted(tuples, 'tuple')} at the binding operating ${points.length === 1 ? 'point' : 'points'} ${failed === 1 ? 'is' : 'are'} insecure.${exceptions.length > 0 && ' That counts any that are set aside, which the table leaves out.'}</p>
${violationTable(words, enforced, SETTINGS.rows.failuresWithoutAssets)}`;
}

function contingencyCosts({ contingencyCosts = [] }: Plan, words: Wording): Content {
  if (contingencyCosts.length === 0) return false;
  const known = (cost: number | null) => (cost === null ? 'not solved' : words.money(cost));
  return html`<h3>What each binding outage costs</h3>
<p>The study was solved again without each of them, one at a time, so the savings do not add up.</p>
${table(contingencyCosts, [
  { title: 'Outage', cell: ({ contingency }) => capitalised(words.state(contingency)) },
  { title: 'Cost without it', cell: ({ costWithout }) => known(costWithout), isNumber: true },
  { title: 'Saving', cell: ({ saving }) => known(saving), isNumber: true },
])}`;
}
