import type { Candidate } from '@var/model';
import {
  type Attempt,
  type Executor,
  type Failure,
  type SolutionStore,
  solutionCarrier,
  sweep,
  watching,
} from '@var/security';
import type { Examination, ExamineOptions } from './examine.js';
import { SETTINGS } from './settings.js';

/** `examine` for a study that only the linear search can state. Every point that fails gets its least violation. */
export async function examineLinearly(
  store: SolutionStore,
  { candidates = [], onProgress }: ExamineOptions,
): Promise<Examination> {
  const { executor } = store;
  const { points, stage, setsAsideIncurable } = executor.study;
  const report = (phase: string, done: number) => onProgress?.({ phase, done, total: points.length, stage });
  const exceptions: Failure[] = [];
  const tried = new Set<number>();
  const build = () => ({
    sizes: new Float64Array(0),
    inSteps: false,
    linear: { exceptions: [...exceptions], leastViolation: true },
  });
  const failed = new Map<number, Attempt>();
  const open = () => store.pending(build()).filter((point) => !failed.has(point));

  for (let pending = open(); pending.length > 0; pending = open()) {
    report('Seeking settings without new assets', points.length - pending.length);
    const failures = await store.secure(store.nextWave(pending), build());
    for (const failure of failures) store.noteSolved(failure);
    const incurable = setsAsideIncurable
      ? await findIncurable(executor, candidates, failures, exceptions, tried)
      : [];
    // With more set aside, these points may be secure after all.
    exceptions.push(...incurable);
    for (const failure of incurable.length > 0 ? [] : failures) failed.set(failure.point, failure);
  }

  const analysis = await sweep(executor, store.solutions(), build().sizes, {
    exceptions: setsAsideIncurable ? exceptions : undefined,
    onProgress: (done) => report('Power flows of all tuples', done),
  });
  const isViolated = analysis.violations.some(({ enforced }) => enforced);
  const status = isViolated ? 'insecure' : analysis.secureTuples === analysis.tuples ? 'secure' : 'partial';
  return {
    status,
    survey: analysis,
    insecure: [],
    exceeded: [...failed.values()].flatMap(({ exceeded = [] }) => exceeded),
  };
}

/** What fails even with the study's candidates free is no scarcity of reactive power. Adds each state to `tried`. */
async function findIncurable(
  executor: Executor,
  candidates: Candidate[],
  failures: Attempt[],
  exceptions: Failure[],
  tried: Set<number>,
): Promise<Failure[]> {
  // Without candidates there is nothing to try, and no evidence that Mvar would not help.
  if (candidates.length === 0 && !executor.study.autoCandidates) return [];
  const offered = executor.vary({ candidates }).vary({ everySite: true });
  const carry = solutionCarrier(executor.study, offered.study);
  const sizes = new Float64Array(offered.study.candidates.length);
  const upper = Float64Array.from(offered.study.candidates, ({ maxSize }) => maxSize);
  const untried = ({ insecure = [] }: Attempt) => insecure.filter((state) => !tried.has(state));
  const tuples = failures
    .filter((failure) => untried(failure).length > 0)
    .slice(0, SETTINGS.linear.pointsToCure)
    .flatMap((failure) =>
      (untried(failure).includes(0) ? [0] : untried(failure)).map((state) => ({
        state,
        solution: carry(failure),
      })),
    );
  const cures = await offered.run(
    'cure',
    tuples.map(({ state, solution }) => ({
      at: watching(solution.point, solution.settings, [state]),
      state,
      sizes,
      upper,
      exceptions,
    })),
  );
  // Each state is tried once, which is why the search ends.
  for (const { state } of tuples) tried.add(state);
  return cures.flatMap((cure) => cure.failures).filter(({ state, kind }) => state > 0 || kind !== 'diverged');
}
