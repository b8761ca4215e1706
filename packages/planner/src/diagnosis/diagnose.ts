import type { Cause } from '@var/model';
import { type ContingencyAnalysis, type Executor, sweep } from '@var/security';
import type { RunLog } from '../run-log.js';
import { type Outcome, sizeListed } from '../search/listed.js';
import { SETTINGS } from '../settings.js';
import { type Infeasible, type Solved, studyBounds } from '../sizing.js';
import { excessesOf } from './excesses.js';
import { rootCauses } from './root-causes.js';
import { sizeCap } from './wording.js';

interface Diagnosis {
  causes: Cause[];
  /** Of the points that cannot be secured, at the settings that violate least. */
  analysis: ContingencyAnalysis;
}

/** Says why a study is infeasible; or, if the search without caps finds a plan within them after all, gives that. */
export async function diagnose(
  { executor, experience }: Outcome,
  infeasible: Infeasible,
  log: RunLog,
): Promise<Diagnosis | { sizing: Solved }> {
  const { study } = executor;
  const { candidates } = study;
  const uncappedSize = SETTINGS.diagnosis.uncapped.mvar / study.network.baseMva;
  const uncapped = executor.vary({
    candidates: candidates.map((candidate) => ({
      ...candidate,
      maxSize: Math.max(SETTINGS.diagnosis.uncapped.times * candidate.maxSize, uncappedSize),
    })),
  });
  const { sizing } =
    candidates.length > 0
      ? await sizeListed(uncapped, 'decomposed', log, experience)
      : { sizing: infeasible };

  if (sizing.status === 'solved') {
    const { upper } = studyBounds(candidates);
    const capped = [...candidates.keys()].filter((k) => sizing.sizes[k] > upper[k]);
    if (capped.length === 0) return { sizing };
    const [worst] = excessesOf(study, infeasible.result);
    const causes = capped.map((k) => sizeCap(study, worst, candidates[k], sizing.sizes[k]));
    return { causes, analysis: (await analyseWorst(executor, infeasible)).analysis };
  }
  const proof = sizing.status === 'infeasible' ? sizing : infeasible;
  const { analysis, points } = await analyseWorst(uncapped, proof);
  return { causes: await rootCauses(uncapped, points, proof.result, uncappedSize), analysis };
}

/** Power flows of the points with the largest excesses, and those points with the contingencies that matter. */
async function analyseWorst(executor: Executor, { result }: Infeasible) {
  const ranked = result.points.map(({ point, settings, guards, tuples }) => ({
    point,
    settings,
    guards,
    tuples,
    states: tuples
      .filter(
        ({ state, limits }) =>
          state > 0 && (tuples.length <= 2 * SETTINGS.diagnosis.furtherStates || limits.length > 0),
      )
      .map(({ state }) => state),
    excess: tuples.reduce((sum, { limits }) => limits.reduce((more, { excess }) => more + excess, sum), 0),
  }));
  const worst = ranked
    .filter(({ excess }) => excess > 0)
    .sort((a, b) => b.excess - a.excess)
    .slice(0, SETTINGS.diagnosis.mostPoints);
  const analysis = await sweep(executor, worst, result.sizes, {
    keepTuples: SETTINGS.diagnosis.furtherStates,
  });
  const points = worst.map(({ point, settings, guards, tuples, states }) => {
    const violated = analysis.worstTuples
      .filter((tuple) => tuple.point === point && tuple.state > 0 && tuple.violation < Infinity)
      .map(({ state }) => state);
    return { point, settings, guards, tuples, states: [...new Set([...states, ...violated])] };
  });
  return { analysis, points };
}
