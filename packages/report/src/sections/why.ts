import type { Plan } from '@var/model';
import type { PlanResult } from '@var/planner';
import type { Survey } from '@var/settle';
import { type Content, html } from '../html/markup.js';
import { note, type Section, table } from '../html/parts.js';
import { counted, fixed, percent } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';
import { tupleColumns, violationTable } from './tuple-tables.js';

const MOST = { limits: 12, pointsOfAsset: 4, failures: 5 };

/** The operating points, contingencies and limits that set the sizes. */
export function why({ plan, evidence }: PlanResult, words: Wording): Section | false {
  const { binding } = plan;
  if (binding.length === 0) return false;
  const points = new Set(binding.map((limit) => words.point(limit))).size;
  const few =
    words.study.points.length > 1 &&
    `Of ${counted(words.study.points.length, 'operating point')}, ${counted(points, 'sets', 'set')} the sizes. `;
  const body = html`<p>${few}The limit that weighs most is the ${words.limit(binding[0])}, ${words.when(binding[0])}.</p>
${table(
  binding,
  [
    { title: 'Binding limit', cell: (limit) => capitalised(words.limit(limit)) },
    ...tupleColumns(words),
    { title: 'Easing it saves', cell: ({ limit, price }) => words.saving(limit, price), isNumber: true },
  ],
  { most: MOST.limits },
)}
${note('A binding limit is one that the plan only just meets. The savings are marginal: they hold for small changes.')}
${points > 1 && pointsByAsset(plan, words)}
${evidence.comparison && failuresWithout(evidence.comparison.withoutAssets, words)}
${contingencyCosts(plan, words)}`;
  return { id: 'why', title: 'Why this plan', body };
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
    points.slice(0, MOST.pointsOfAsset).map((point) => html`<div>${capitalised(point)}</div>`),
    points.length > MOST.pointsOfAsset && `and ${fixed(points.length - MOST.pointsOfAsset)} more`,
  ];
  return html`<h3>What sets each size</h3>
${table(rows, [
  { title: 'Asset', cell: ({ asset }) => capitalised(words.site(asset)) },
  { title: 'Operating points (share of the asset’s cost)', cell: ({ points }) => lines(points) },
])}`;
}

function failuresWithout({ tuples, secureTuples, violations }: Survey, words: Wording): Content {
  if (secureTuples === tuples) return false;
  const enforced = violations.filter((violation) => violation.enforced);
  return html`<h3>What fails without the assets</h3>
<p>With the new assets switched off and all other settings kept, ${fixed(tuples - secureTuples)} of the ${counted(tuples, 'tuple')} at the binding operating points ${tuples - secureTuples === 1 ? 'is' : 'are'} insecure.</p>
${violationTable(words, enforced, MOST.failures)}`;
}

function contingencyCosts({ contingencyCosts = [] }: Plan, words: Wording): Content {
  if (contingencyCosts.length === 0) return false;
  const known = (cost: number | null) => (cost === null ? 'not solved' : fixed(cost, 2));
  return html`<h3>What each binding outage costs</h3>
<p>The study was solved again without each of them, one at a time, so the savings do not add up.</p>
${table(contingencyCosts, [
  { title: 'Outage', cell: ({ contingency }) => capitalised(words.state(contingency)) },
  { title: 'Cost without it', cell: ({ costWithout }) => known(costWithout), isNumber: true },
  { title: 'Saving', cell: ({ saving }) => known(saving), isNumber: true },
])}`;
}
