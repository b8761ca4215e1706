import { execFileSync } from 'node:child_process';
import { loadStudy, resolveStudy, type Study } from '@var/model';
import { describeWith, sharedPath } from '@var/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TOLERANCES } from './limits/limit.js';
import { screenPoint } from './screen.js';
import { TupleFlow } from './tuple/tuple-flow.js';

/** Has the checker's own power flow give the worst excess of each kind, for every state of some points. */
const ASK_CHECKER = `
import json, sys
sys.path.insert(0, sys.argv[1])
from flow import check
from study import Study
s, answers = Study(sys.argv[2]), []
for case in json.load(sys.stdin):
    u, start = case['u'], None
    for key in ('v', 'genQ'): u[key] = dict(u[key])
    answers.append([])
    for state in s.states:
        excess, V = check(s, s.points[case['point']], state, u, case['sizes'], start)
        if state < 0: start = V
        answers[-1].append(excess)
print(json.dumps(answers))
`;

function inCheckerLayout({ study, controls }: TupleFlow, settings: Float64Array) {
  const pairs = (...kinds: string[]) =>
    controls.flatMap(({ kind, index }, k) => (kinds.includes(kind) ? [[index, settings[k]]] : []));
  const values = (kind: string) => pairs(kind).map(([, value]) => value);
  const banks = new Map(pairs('capacitor', 'reactor'));
  return {
    v: pairs('voltage'),
    genQ: pairs('generator-q'),
    shunt: values('shunt'),
    tap: values('tap').flatMap((ratio, tap) => study.taps[tap].branches.map(() => ratio)),
    res: values('renewable-q'),
    bank: study.candidates.map((_, k) => banks.get(k) ?? 0),
  };
}

/** Settings around the grid file's, with ever less reactive power, until contingencies collapse. */
function sampleCases(study: Study, { controls }: TupleFlow, numRuns: number) {
  const shares = fc.tuple(...controls.map(() => fc.noBias(fc.integer({ min: -100, max: 100 }))));
  const point = fc.noBias(fc.nat(study.points.length - 1));
  return fc.sample(fc.tuple(point, shares), { seed: 1, numRuns }).map(([point, share], run) => ({
    point,
    sizes: Float64Array.from(study.candidates, () => 0.5),
    normal: Float64Array.from(controls, ({ kind, min, max, initial }, k) => {
      const spread = kind === 'voltage' || kind === 'tap' ? 0.02 : 0.5;
      return Math.min(
        max,
        Math.max(min, initial + spread * (share[k] / 100 - (kind === 'tap' ? 0 : (4 * run) / numRuns))),
      );
    }),
  }));
}

describeWith(['checker'], 'TupleFlow beside the checker', () => {
  it.each([
    ['nordic/case1', 12, true],
    ['nordic/case2', 2, false],
    ['nordic/case3', 4, false],
    ['pegase/large', 1, false],
  ])('finds the same excesses and the same divergence in %s', async (name, count, collapses) => {
    const file = sharedPath('studies', `${name}.yaml`);
    const study = resolveStudy(await loadStudy(file));
    const flow = new TupleFlow(study);
    const cases = sampleCases(study, flow, count);
    const input = JSON.stringify(
      cases.map(({ point, sizes, normal }) => ({
        point,
        sizes: [...sizes],
        u: inCheckerLayout(flow, normal),
      })),
    );
    const options = {
      input,
      maxBuffer: Infinity,
      encoding: 'utf8',
      env: { OPENBLAS_NUM_THREADS: '1' },
    } as const;
    const answers = JSON.parse(
      execFileSync('/usr/bin/python3', ['-B', '-c', ASK_CHECKER, sharedPath('checker'), file], options),
    );
    if (collapses) expect(answers.flat().some((answer) => answer.diverged)).toBe(true);

    cases.forEach(({ point, sizes, normal }, k) => {
      screenPoint(flow, point, sizes, { normal, moves: [] }, (state, converged) => {
        const [theirs, where] = [answers[k][state], `point ${point}, state ${state}`];
        expect.soft(converged, where).toBe(!theirs.diverged);
        if (!converged || theirs.diverged) return;
        for (const [kind, tolerance] of Object.entries(TOLERANCES).filter(
          ([kind]) => !['deviation', 'margin'].includes(kind),
        )) {
          const ours = flow.excess.filter(
            (_, limit) => flow.limits[limit].kind === kind && flow.limits[limit].enforced,
          );
          const gap = Math.max(0, ...ours) - Math.max(0, theirs[kind]);
          expect.soft(Math.abs(gap), `${where}, ${kind}`).toBeLessThan(tolerance / 5);
        }
      });
    });
  });
});
