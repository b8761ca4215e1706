import { isDynamic, regulatedBuses } from '@var/model';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { anySettings } from '../testing/arbitraries.js';
import { CONTROLLED_OPERATIONS, OPERATIONS, operatedStudy } from '../testing/operated-study.js';
import type { Support } from './easing.js';
import { TupleFlow } from './tuple-flow.js';

// Differences need the full accuracy of Newton's method, which a close call gets.
vi.mock('../settings.js', async (original) => {
  const { SETTINGS } = await original<typeof import('../settings.js')>();
  return { SETTINGS: { ...SETTINGS, closeCall: Infinity, newton: { ...SETTINGS.newton, tolerance: 1e-11 } } };
});

const STEP = 1e-6;
const SUPPORTS: Support[][] = [
  [],
  [{ bus: 2, side: 'min', vm: 0.99 }],
  [
    { bus: 1, side: 'min', vm: 1.01 },
    { bus: 3, side: 'max', vm: 1 },
    { bus: 4, side: 'max', vm: 1.02 },
  ],
];

/** At a bus that is held from afar, and at a plant that holds one. None stands between a plant and its bus. */
const REMOTE_SUPPORTS: Support[][] = [[], SUPPORTS[1], [{ bus: 0, side: 'min', vm: 1.03 }]];
const ALL = [...OPERATIONS, ...CONTROLLED_OPERATIONS];

describe.each(ALL)('slopes with %j', (operation) => {
  // Each operation meets every state and every set of supports, in pairs that differ from the next one's.
  const turn = ALL.indexOf(operation);
  const { study, sizes } = operatedStudy(operation);
  const regulated = regulatedBuses(study);
  // A plant without power at each regulated bus turns an injection there into a setting.
  const injectors = regulated.map(({ bus }) => ({ ...study.renewables[1], name: `at ${bus}`, bus }));
  study.renewables.push(...injectors);
  for (const { renewableP } of study.points) renewableP.push(...injectors.map(() => 0));

  it.each(study.states.map(({ name }, state) => [name || 'normal operation', state] as const))(
    'are those of finite differences in %s',
    (_, state) => {
      const [flow, probe] = [new TupleFlow(study), new TupleFlow(study)];
      const { controls } = flow;
      const placeOfInjector = (k: number) =>
        controls.findIndex(({ kind, index }) => kind === 'renewable-q' && index === 2 + k);
      const faults: string[] = [];
      const [settings] = fc.sample(anySettings(study), { seed: 100 * turn + state, numRuns: 1 });
      const [point, supports] = [
        (state + (turn >> 2)) % 2,
        (operation.controlled ? REMOTE_SUPPORTS : SUPPORTS)[(state + turn) % 3],
      ];
      const afterOutage = state > 0 && (Math.floor(state / 3) + turn) % 3 === 0;
      const valuesAt = (on: TupleFlow, variable: number, change: number) => {
        const asset = variable - controls.length;
        const place = asset < sizes.length ? variable : placeOfInjector(asset - sizes.length);
        const moved = settings.map((value, k) => (k === place ? value + change : value));
        on.setPoint(
          point,
          sizes.map((size, k) => (k === asset ? size + change : size)),
        );
        if (state > 0) on.solve(0, afterOutage ? settings : moved);
        if (!on.solve(state, moved, { relief: 0, supports })) faults.push(`diverges by ${variable}`);
        return [...on.excess, ...supports.map((support) => on.supportExcess(support))];
      };
      const at = valuesAt(flow, 0, 0);
      const slopes = at.map((_, row) => {
        const out = new Float64Array(flow.slopeCount).fill(Number.NaN);
        if (row < flow.limits.length) flow.slopes(row, out, { afterOutage });
        else flow.supportSlopes(supports[row - flow.limits.length], out);
        return out;
      });
      for (let variable = 0; variable < flow.slopeCount; variable++) {
        const candidate = study.candidates[variable - controls.length];
        // An empty site has no derivative, and a size cannot change after the outage.
        if (candidate && isDynamic(candidate.type) && (!operation.dynamic || afterOutage)) continue;
        const [up, down] = [valuesAt(probe, variable, STEP), valuesAt(probe, variable, -STEP)];
        at.forEach((value, row) => {
          // At a kink, any slope between those of the two sides is right.
          const sides = value === -Infinity ? [0] : [(up[row] - value) / STEP, (value - down[row]) / STEP];
          const slope = slopes[row][variable];
          const outside = Math.max(Math.min(...sides) - slope, slope - Math.max(...sides));
          if (outside < 1e-4 * (1 + Math.abs(slope))) return;
          const of = JSON.stringify(flow.limits[row] ?? supports[row - flow.limits.length]);
          faults.push(`${of} by ${variable}: ${slope}, not ${sides}`);
        });
      }
      expect(faults.slice(0, 5)).toEqual([]);
    },
  );
});
