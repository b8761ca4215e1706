import type { Study, Violation } from '@var/model';
import { SETTINGS } from '../settings.js';
import { type HardestTuples, mergeHardest } from '../stability/hardest-tuples.js';

/** What power flows of every state say of some operating points. Powers and voltages are in p.u. */
export interface ContingencyAnalysis {
  tuples: number;
  secureTuples: number;
  points: PointAnalysis[];
  /** By bus, over the tuples that converged; infinite for a bus that none of them energises. */
  vmMin: Float64Array;
  vmMax: Float64Array;
  /** By bus: the sum over all tuples of what its voltage lacks, and of what it has too much. */
  undervoltage: Float64Array;
  overvoltage: Float64Array;
  /** Each limit that is exceeded, in its worst tuple; the worst first, those that are enforced before the rest. */
  violations: WorstViolation[];
  /** What was set aside and does fail: each contingency and kind of limit in its worst tuple. `violations` leaves it out. */
  exceptions?: WorstViolation[];
  /** Tuples with a violation, the worst first. */
  worstTuples: InsecureTuple[];
  /** Absent without any tuple. */
  hardest?: HardestTuples;
  /** Behind a screen: how many of the tuples were cleared by it and audited, and the state of each of those that fails. */
  audit?: { tuples: number; missedStates: number[] };
}

export interface PointAnalysis {
  point: number;
  secure: boolean;
  /** The least distance, in any state, of a load bus's voltage from its limits; negative beyond them. */
  voltageMargin: number;
  /** The least, in any state, that all regulating units could still produce, and absorb. */
  reserveUp: number;
  reserveDown: number;
  /** By candidate: the most that it produces or absorbs in any state. */
  assetUse: number[];
}

export interface WorstViolation extends Violation {
  enforced: boolean;
  /** In how many tuples it is exceeded. */
  tuples: number;
}

export interface InsecureTuple {
  point: number;
  state: number;
  /** The sum of its excesses (L1). */
  violation: number;
}

export function emptyAnalysis({ network }: Study): ContingencyAnalysis {
  const byBus = (value: number) => new Float64Array(network.buses.length).fill(value);
  return {
    tuples: 0,
    secureTuples: 0,
    points: [],
    vmMin: byBus(Infinity),
    vmMax: byBus(-Infinity),
    undervoltage: byBus(0),
    overvoltage: byBus(0),
    violations: [],
    worstTuples: [],
  };
}

export function worstFirst(tuples: InsecureTuple[], keep: number): InsecureTuple[] {
  return tuples.sort((a, b) => b.violation - a.violation).slice(0, keep);
}

/** One violation for each key: the worst, with the tuples of all. */
export function keepWorst(
  violations: WorstViolation[],
  keyOf: (violation: WorstViolation) => string,
): WorstViolation[] {
  const byKey = new Map<string, WorstViolation>();
  for (const violation of violations) {
    const known = byKey.get(keyOf(violation));
    const worse = known && known.excess >= violation.excess ? known : violation;
    byKey.set(keyOf(violation), { ...worse, tuples: violation.tuples + (known?.tuples ?? 0) });
  }
  return [...byKey.values()];
}

/** Joins the summaries of a point whose states were split among tasks. */
function joinPoints(parts: PointAnalysis[]): PointAnalysis[] {
  const whole = new Map<number, PointAnalysis>();
  for (const part of parts) {
    const known = whole.get(part.point) ?? part;
    whole.set(part.point, {
      ...known,
      secure: known.secure && part.secure,
      voltageMargin: Math.min(known.voltageMargin, part.voltageMargin),
      reserveUp: Math.min(known.reserveUp, part.reserveUp),
      reserveDown: Math.min(known.reserveDown, part.reserveDown),
      assetUse: known.assetUse.map((use, k) => Math.max(use, part.assetUse[k])),
    });
  }
  return [...whole.values()];
}

/** Joins the analyses of separate tuples. */
export function mergeAnalyses(
  study: Study,
  parts: ContingencyAnalysis[],
  keepTuples: number = SETTINGS.keptTuples,
): ContingencyAnalysis {
  const whole = emptyAnalysis(study);
  for (const part of parts) {
    whole.tuples += part.tuples;
    whole.secureTuples += part.secureTuples;
    for (let bus = 0; bus < whole.vmMin.length; bus++) {
      whole.vmMin[bus] = Math.min(whole.vmMin[bus], part.vmMin[bus]);
      whole.vmMax[bus] = Math.max(whole.vmMax[bus], part.vmMax[bus]);
      whole.undervoltage[bus] += part.undervoltage[bus];
      whole.overvoltage[bus] += part.overvoltage[bus];
    }
  }
  const audits = parts.flatMap(({ audit }) => audit ?? []);
  if (audits.length > 0)
    whole.audit = {
      tuples: audits.reduce((sum, { tuples }) => sum + tuples, 0),
      missedStates: audits.flatMap(({ missedStates }) => missedStates),
    };
  const hardests = parts.flatMap(({ hardest }) => hardest ?? []);
  if (hardests.length > 0) whole.hardest = mergeHardest(hardests);
  whole.points = joinPoints(parts.flatMap((part) => part.points));
  if (parts.some(({ exceptions }) => exceptions))
    whole.exceptions = keepWorst(
      parts.flatMap(({ exceptions = [] }) => exceptions),
      ({ contingency, limit }) => `${limit} ${contingency}`,
    );
  const violations = parts.flatMap((part) => part.violations);
  whole.violations = keepWorst(violations, ({ limit, side, element }) => `${limit} ${side} ${element}`).sort(
    (a, b) => Number(b.enforced) - Number(a.enforced) || b.excess - a.excess,
  );
  whole.worstTuples = worstFirst(
    parts.flatMap((part) => part.worstTuples),
    keepTuples,
  );
  return whole;
}
