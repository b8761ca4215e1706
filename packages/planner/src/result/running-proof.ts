import { type Candidate, isDynamic, type PointSettings } from '@var/model';
import {
  type ContingencyAnalysis,
  type Executor,
  type InsecureTuple,
  mergeAnalyses,
  type Screen,
  type ScreenedRound,
  sweep,
} from '@var/security';
import type { RunLog } from '../run-log.js';
import { SETTINGS } from '../settings.js';
import type { Solved } from '../sizing.js';
import { type Built, onlyBuilt } from './only-built.js';

export type Claim = Pick<Solved, 'sizes' | 'solutions' | 'exceptions'>;

/** The power flows of some operating points, with all that they depend on. */
interface Part {
  analysis: ContingencyAnalysis;
  candidates: Candidate[];
  searched: Executor;
  settings: PointSettings[];
  sizes: Float64Array;
  /** Behind a screen: what has picked its tuples. */
  rounds: ScreenedRound[];
  exceptions: number;
}

/**
 * Power flows of a claim's tuples, which may be asked for again after the search has mended what they found. A part
 * that held is not repeated if its power flows would be the same: the same settings, and dynamic assets of the same
 * sizes. The size of a bank is in no equation. A stricter screen adds only the tuples that are new.
 */
export class RunningProof {
  /** With one, only the tuples that it selects and those of the audit get a power flow. */
  screen: Screen | undefined;
  /** How many tuples all audits have found to fail. */
  misses = 0;
  private readonly parts: Part[] = [];

  /** So many parts are kept apart at most, whatever the number of tuples. */
  constructor(private readonly mostParts = 1) {}

  async run(
    searched: Executor,
    claim: Claim,
    log: RunLog,
  ): Promise<Built & { analysis: ContingencyAnalysis; failing: InsecureTuple[] }> {
    const built = onlyBuilt(searched, claim);
    const { study } = built.executor;
    const { screen } = this;
    const size = Math.ceil(claim.solutions.length / this.mostParts);
    const done: number[] = [];
    const report = (part: number, count: number) => {
      done[part] = count;
      log.report({ done: done.reduce((sum, own) => sum + own, 0) });
    };
    const round = screen && { screen, auditSeed: this.misses };
    const analysePart = async (_: unknown, part: number) => {
      const own = <T>(list: T[]) => list.slice(part * size, (part + 1) * size);
      const settings = own(claim.solutions).map((solution) => solution.settings);
      const basis = { searched, settings, sizes: claim.sizes, exceptions: claim.exceptions?.length ?? 0 };
      const known = stillHolds(this.parts[part], basis, screen !== undefined) ? this.parts[part] : undefined;
      const earlier = known?.rounds ?? [];
      if (!known || earlier.at(-1)?.screen !== screen) {
        const added = await sweep(built.executor, own(built.solutions), built.sizes, {
          exceptions: claim.exceptions,
          keepTuples: SETTINGS.proof.failingTuples,
          screening: round && { ...round, earlier },
          onProgress: (count) => report(part, count),
        });
        this.misses += added.audit?.missedStates.length ?? 0;
        const analysis = known
          ? mergeAnalyses(
              study,
              [withCandidates(known, study.candidates), added],
              SETTINGS.proof.failingTuples,
            )
          : added;
        const rounds = round ? [...earlier, round] : [];
        this.parts[part] = { ...basis, analysis, rounds, candidates: study.candidates };
      }
      report(part, settings.length);
      return withCandidates(this.parts[part], study.candidates);
    };
    const analyses = await log.timed('verification', () =>
      Promise.all(Array.from({ length: Math.ceil(claim.solutions.length / size) }, analysePart)),
    );
    const failing = analyses.flatMap(({ worstTuples }) => worstTuples);
    return { ...built, analysis: mergeAnalyses(study, analyses), failing };
  }
}

function stillHolds(
  known: Part | undefined,
  now: Omit<Part, 'analysis' | 'candidates' | 'rounds'>,
  isScreened: boolean,
): boolean {
  return (
    known?.analysis.worstTuples.length === 0 &&
    known.searched === now.searched &&
    // A screen selects what is set aside, so its earlier rounds depend on that.
    (isScreened
      ? known.rounds.length > 0 && known.exceptions === now.exceptions
      : known.rounds.length === 0) &&
    known.settings.every((settings, k) => settings === now.settings[k]) &&
    now.searched.study.candidates.every(({ type }, k) => !isDynamic(type) || known.sizes[k] === now.sizes[k])
  );
}

/** A bank that was built since had no part in it. */
function withCandidates({ analysis, candidates }: Part, now: Candidate[]): ContingencyAnalysis {
  const places = now.map((candidate) => candidates.indexOf(candidate));
  const points = analysis.points.map((point) => ({
    ...point,
    assetUse: places.map((place) => point.assetUse[place] ?? 0),
  }));
  return { ...analysis, points };
}
