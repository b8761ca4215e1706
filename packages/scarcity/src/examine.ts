import type { Candidate } from '@var/model';
import type { ScopfResult } from '@var/scopf';
import {
  type Attempt,
  type Draft,
  keysBeyondNlp,
  type Ledger,
  largestExcess,
  type Progress,
  REAL_EXCESS,
  type Survey,
  sweep,
} from '@var/settle';
import { examineLinearly } from './examine-linearly.js';

/** What one stage can do with nothing built. */
export interface Examination {
  /**
   * `insecure` rests on a search that converged; `not-converged` means that no secure settings were found, but none
   * ruled out; `partial` is secure but for what no candidate cures.
   */
  status: 'secure' | 'partial' | 'insecure' | 'not-converged';
  /** Of every tuple, at the least-violating settings found. */
  survey: Survey;
  /** The insecure points that were optimised, the worst first. */
  insecure: { draft: Draft; result: ScopfResult }[];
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

/**
 * The voltage limits are the ones to relax. The others are elastic only so that the NLP always has a
 * solution: reactive power is dear enough to be exceeded only where no voltage can give way instead.
 */
const PRICES = { voltage: 1, reactive: 30, current: 0.03, slack: 0.03, diverged: 100 };
const MAX_STATES = 30;
const NOTHING_BUILT = { sizes: new Float64Array(0), inSteps: false };

/** Seeks secure settings for every point of a study without candidates, and the least L1 violation where there are none. */
export async function examine(ledger: Ledger, options: ExamineOptions): Promise<Examination> {
  if (keysBeyondNlp(ledger.team.study).length > 0) return examineLinearly(ledger, options);
  const { maxOptimised, onProgress } = options;
  const { team } = ledger;
  const { points, stage } = team.study;
  const report = (phase: string, done: number) => onProgress?.({ phase, done, total: points.length, stage });
  const insecure: Examination['insecure'] = [];
  /** Points that are finished without being secure, with their best settings. */
  const leftOver = new Map<number, Draft>();
  const open = () => ledger.pending(NOTHING_BUILT).filter((point) => !leftOver.has(point));

  for (let pending = open(), atOnce = 2; pending.length > 0; pending = open()) {
    report('Seeking settings without new assets', points.length - pending.length);
    const failures = await ledger.settle(ledger.nextWave(pending), NOTHING_BUILT);
    if (insecure.length >= maxOptimised) {
      // A failed attempt spreads its violation over all limits alike, which would make hot spots of healthy buses.
      const optimised = insecure.map(({ draft }) => draft);
      for (const { point } of failures)
        leftOver.set(point, { ...(ledger.nearest(point, optimised) as Draft), point });
      continue;
    }
    const drafts = failures.slice(0, Math.min(atOnce, maxOptimised - insecure.length));
    if (drafts.length > 0) atOnce *= 2;
    const none = NOTHING_BUILT.sizes;
    const program = {
      sizes: { lower: none, upper: none, start: none },
      objective: 'violation',
      elastic: PRICES,
      inSteps: false,
      maxStates: MAX_STATES,
    } as const;
    const outcomes = await team.run(
      'optimise',
      drafts.map((draft) => ({ ...program, points: [draft] })),
    );
    for (const outcome of outcomes) {
      const [draft] = outcome.points;
      leftOver.set(draft.point, draft);
      if (outcome.status === 'failed') continue;
      ledger.noteSolved(draft);
      if (largestExcess(outcome.result) > REAL_EXCESS) insecure.push({ draft, result: outcome.result });
    }
  }

  const drafts = ledger.drafts().map((draft) => leftOver.get(draft.point) ?? draft);
  const survey = await sweep(team, drafts, NOTHING_BUILT.sizes, {
    onProgress: (done) => report('Power flows of all tuples', done),
  });
  insecure.sort((a, b) => largestExcess(b.result) - largestExcess(a.result));
  if (survey.secureTuples === survey.tuples) return { status: 'secure', survey, insecure: [] };
  return { status: insecure.length > 0 ? 'insecure' : 'not-converged', survey, insecure };
}
