import type { Cause } from '@var/model';
import { type ContingencyAnalysis, type Executor, sweep } from '@var/security';
import type { RunLog } from '../run-log.js';
import { type Outcome, sizeListed } from '../search/listed.js';
import { type Infeasible, type Solved, studyBounds } from '../sizing.js';
import { excessesOf } from './excesses.js';
import { rootCauses } from './root-causes.js';
import { sizeCap } from './wording.js';

/** Without its cap, an asset may be this many times as large, or this many Mvar if that is more. */
const UNCAPPED = { times: 10, mvar: 3000 };
const MOST_POINTS = 3;
/** Violated contingencies that join the diagnosis of a point, so that one run names more than one trouble.
 * Those that diverge stay out: without a start they can cost the solver the answer that it already has. */
const FURTHER_STATES = 8;

interface Diagnosis {
  causes: Cause[];
  /** Of the points that cannot be secured, at the settings that violate least. */
  survey: ContingencyAnalysis;
}

/** Says why a study is infeasible; or, if the search without caps finds a plan within them after all, gives that. */
export async function diagnose(
  { executor, experience }: Outcome,
  infeasible: Infeasible,
  log: RunLog,
): Promise<Diagnosis | { sizing: Solved }> {
  const { study } = executor;
  const { candidates } = study;
  const uncappedSize = UNCAPPED.mvar / study.network.baseMva;
  const uncapped = executor.vary({
    candidates: candidates.map((candidate) => ({
      ...candidate,
      maxSize: Math.max(UNCAPPED.times * candidate.maxSize, uncappedSize),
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
    return { causes, survey: (await analyseWorst(executor, infeasible)).survey };
  }
  const proof = sizing.status === 'infeasible' ? sizing : infeasible;
  const { survey, points } = await analyseWorst(uncapped, proof);
  return { causes: await rootCauses(uncapped, points, proof.result, uncappedSize), survey };
}

/** Power flows of the points with the largest excesses, and those points with the contingencies that matter. */
async function analyseWorst(executor: Executor, { result }: Infeasible) {
  const ranked = result.points.map(({ point, settings, guards, tuples }) => ({
    point,
    settings,
    guards,
    tuples,
    states: tuples
      .filter(({ state, limits }) => state > 0 && (tuples.length <= 2 * FURTHER_STATES || limits.length > 0))
      .map(({ state }) => state),
    excess: tuples.reduce((sum, { limits }) => limits.reduce((more, { excess }) => more + excess, sum), 0),
  }));
  const worst = ranked
    .filter(({ excess }) => excess > 0)
    .sort((a, b) => b.excess - a.excess)
    .slice(0, MOST_POINTS);
  const survey = await sweep(executor, worst, result.sizes, { keepTuples: FURTHER_STATES });
  const points = worst.map(({ point, settings, guards, tuples, states }) => {
    const violated = survey.worstTuples
      .filter((tuple) => tuple.point === point && tuple.state > 0 && tuple.violation < Infinity)
      .map(({ state }) => state);
    return { point, settings, guards, tuples, states: [...new Set([...states, ...violated])] };
  });
  return { survey, points };
}
