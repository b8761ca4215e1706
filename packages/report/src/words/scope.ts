import type { Study } from '@var/model';
import type { Assumption } from './assumptions.js';
import { counted, fixed } from './numbers.js';
import { series } from './sentences.js';

/** What the outages are made of, and how much load the operating points have. */
export function outagesAndLoadOf(study: Study): Assumption[] {
  return [
    ['Outages', outagesOf(study)],
    ['Load', loadOf(study)],
  ];
}

function outagesOf({ states, network }: Study): string {
  const kinds = states.slice(1).map(({ outBranches, outGenerators, lostBuses, changes }) => {
    if (lostBuses.length > 0) return 'that cut buses off';
    if (changes) return 'that change shunts, loads or other equipment';
    if (outBranches.length + outGenerators.length !== 1) return 'of several elements';
    if (outGenerators.length > 0) return 'of one generator';
    return network.branches[outBranches[0]].isLine ? 'of one line' : 'of one transformer';
  });
  const counts = [...new Set(kinds)].map(
    (kind) => `${fixed(kinds.filter((own) => own === kind).length)} ${kind}`,
  );
  return `${series(counts) || 'none'}; the grid has ${counted(network.branches.length, 'branch', 'branches')}`;
}

function loadOf({ network, points, loadAreas, loadBuses = [] }: Study): string {
  const hasOwn = new Set(loadBuses);
  const byArea = new Map<number, number>();
  for (const [bus, { pLoad }] of network.buses.entries()) {
    const area = loadAreas?.[bus] ?? -1;
    if (!hasOwn.has(bus)) byArea.set(area, (byArea.get(area) ?? 0) + pLoad);
  }
  const totals = Float64Array.from(points, ({ loadFactor, areaFactors, busLoads }) => {
    const scaled = [...byArea].map(([area, load]) => load * (areaFactors?.[area] ?? loadFactor));
    return network.baseMva * scaled.concat(busLoads?.p ?? []).reduce((sum, load) => sum + load, 0);
  }).sort();
  return `${[...new Set([totals[0], totals[totals.length - 1]].map((mw) => fixed(mw, 1)))].join(' to ')} MW`;
}
