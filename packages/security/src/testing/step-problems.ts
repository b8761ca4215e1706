import { Layout } from '../linear/layout.js';
import type { Row, StepProblem } from '../linear/step-problem.js';
import { preventive, vector } from './engines.js';
import { BANK, corrective, feeder } from './studies.js';

/** The places in a vector of slopes of `mixedLayout`. */
export const AT = {
  source: 0,
  setPoint: 1,
  shunt: 2,
  bank: 3,
  bankSize: 4,
  svcSize: 5,
  injection: 7,
} as const;

/** At bus 2: a shunt of ±0.5, a bank that costs 1 and an SVC that costs 3. The corrective range is 0.1. */
export async function mixedLayout(stepMvar?: number): Promise<Layout> {
  const study = await feeder({
    factors: [1, 1, 1],
    controls: { ...corrective(10), shunts: [{ bus: 2, minMvar: -50, maxMvar: 50 }] },
    candidates: [
      { ...BANK, costPerMvar: 2, stepMvar },
      { ...BANK, type: 'svc', costPerMvar: 6 },
    ],
  });
  return new Layout(study);
}

export type NamedSlopes = Partial<Record<keyof typeof AT, number>>;

export function slopesOf(named: NamedSlopes): Float32Array {
  const slopes = new Float32Array(8);
  for (const [name, slope] of Object.entries(named)) slopes[AT[name as keyof typeof AT]] = slope;
  return slopes;
}

export function rowOf(named: NamedSlopes, changes: Partial<Row> = {}): Row {
  return { state: 1, limit: 2, excess: 0, price: 0, isVoltage: false, slopes: slopesOf(named), ...changes };
}

/** One operating point for each list of rows, with nothing built and the shunt off. */
export function problemOf(
  rowsByPoint: Row[][],
  changes: Partial<StepProblem> = {},
  settings = preventive(1, 1, 0, 0),
): StepProblem {
  return {
    points: rowsByPoint.map((rows, point) => ({ point, settings, normalVm: vector(1, 0.97), rows })),
    sizes: vector(0, 0),
    lower: vector(0, 0),
    upper: vector(2, 2),
    radius: 100,
    excessPrice: 300,
    movePrice: 1e-3,
    margin: 0,
    inSteps: false,
    mayMove: false,
    likely: [],
    ...changes,
  };
}
