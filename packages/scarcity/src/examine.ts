import type { Candidate } from '@var/model';
import type { ScopfResult } from '@var/scopf';
import { largestExcess, type PointSolution, REAL_EXCESS } from '@var/scopf';
import {
  type Attempt,
  type ContingencyAnalysis,
  keysBeyondNlp,
  type Progress,
  type SolutionStore,
  sweep,
} from '@var/security';
import { examineLinearly } from './examine-linearly.js';
import { SETTINGS } from './settings.js';

/** What one stage can do with nothing built. */
export interface Examination {
  /**
   * `insecure` rests on a search that converged; `not-converged` means that no secure settings were found, but none
   * ruled out; `partial` is secure but for what no candidate cures.
   */
  status: 'secure' | 'partial' | 'insecure' | 'not-converged';
  /** Of every tuple, at the least-violating settings found. */
  survey: ContingencyAnalysis;
  /** The insecure points that were optimised, the worst first. */
  insecure: { draft: PointSolution; result: ScopfResult }[];
  /** What the linear search has in their place. */
  exceeded?: Attempt['exceeded'];
}

export interface ExamineOptions {
  /** After this many insecure points have had their own NLP, the rest take the settings of the nearest. */
  maxOptimised: number;
  /** The study's own, by which a contingency is judged incurable. */
  candidates?: Candidate[];
  onProgress?: (progress: Progress) => void;
}

const NOTHING_BUILT = { sizes: new Float64Array(0), inSteps: false };

/** Seeks secure settings for every point of a study without candidates, and the least L1 violation where there are none. */
export async function examine(store: SolutionStore, options: ExamineOptions): Promise<Examination> {
  if (keysBeyondNlp(store.executor.study).length > 0) return examineLinearly(store, options);
  const { maxOptimised, onProgress } = options;
  const { executor } = store;
  const { points, stage } = executor.study;
  const report = (phase: string, done: number) => onProgress?.({ phase, done, total: points.length, stage });
  const insecure: Examination['insecure'] = [];
  /** Points that are finished without being secure, with their best settings. */
  const leftOver = new Map<number, PointSolution>();
  const open = () => store.pending(NOTHING_BUILT).filter((point) => !leftOver.has(point));

  for (
    let pending = open(), atOnce: number = SETTINGS.nlp.firstAtOnce;
    pending.length > 0;
    pending = open()
  ) {
    report('Seeking settings without new assets', points.length - pending.length);
    const failures = await store.secure(store.nextWave(pending), NOTHING_BUILT);
    if (insecure.length >= maxOptimised) {
      // A failed attempt spreads its violation over all limits alike, which would make hot spots of healthy buses.
      const optimised = insecure.map(({ draft: solution }) => solution);
      for (const { point } of failures)
        leftOver.set(point, { ...(store.nearest(point, optimised) as PointSolution), point });
      continue;
    }
    const solutions = failures.slice(0, Math.min(atOnce, maxOptimised - insecure.length));
    if (solutions.length > 0) atOnce *= 2;
    const none = NOTHING_BUILT.sizes;
    const program = {
      sizes: { lower: none, upper: none, start: none },
      objective: 'violation',
      elastic: SETTINGS.nlp.excessPrices,
      inSteps: false,
      maxStates: SETTINGS.nlp.mostStates,
    } as const;
    const outcomes = await executor.run(
      'optimise',
      solutions.map((solution) => ({ ...program, points: [solution] })),
    );
    for (const outcome of outcomes) {
      const [solution] = outcome.points;
      leftOver.set(solution.point, solution);
      if (outcome.status === 'failed') continue;
      store.noteSolved(solution);
      if (largestExcess(outcome.result) > REAL_EXCESS)
        insecure.push({ draft: solution, result: outcome.result });
    }
  }

  const solutions = store.solutions().map((solution) => leftOver.get(solution.point) ?? solution);
  const analysis = await sweep(executor, solutions, NOTHING_BUILT.sizes, {
    onProgress: (done) => report('Power flows of all tuples', done),
  });
  insecure.sort((a, b) => largestExcess(b.result) - largestExcess(a.result));
  if (analysis.secureTuples === analysis.tuples) return { status: 'secure', survey: analysis, insecure: [] };
  return { status: insecure.length > 0 ? 'insecure' : 'not-converged', survey: analysis, insecure };
}
