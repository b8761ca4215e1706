import {
  busLabel,
  isScreened,
  listControls,
  type Plan,
  type PlanException,
  type PointSettings,
  type Study,
  withinRange,
} from '@var/model';
import { checkSettings, initialSettings } from '@var/powerflow';
import {
  type ComputeOptions,
  type Progress,
  roundDown,
  roundUp,
  type SetAside,
  type WorstViolation,
  withExecutors,
} from '@var/security';
import { SETTINGS } from './settings.js';
import { moveFaults } from './verification/move-faults.js';
import { purchaseFaults } from './verification/purchase-faults.js';
import { stepFaults } from './verification/step-faults.js';
import { sweepInParts } from './verification/sweep-in-parts.js';

/** What power flows of every tuple say of given sizes and settings. */
export interface Assessment {
  /** Never with `coverage`, since a part proves nothing of the rest. */
  secure: boolean;
  /** Present if only chosen operating points were checked. */
  coverage?: Coverage;
  /** `total` is that of the whole study. */
  tuples: { total: number; verified: number };
  /** Each enforced limit that is exceeded, in its worst tuple; the worst first. */
  violations: WorstViolation[];
  /** The same for limits that the study does not enforce. */
  waived: WorstViolation[];
  /** What a partial plan has set aside and still fails: each contingency and kind of limit, in its worst tuple. */
  exceptions?: WorstViolation[];
  /** Sizes and settings that the study does not allow, in sentences. */
  faults: string[];
  /** How many more there are than `faults` lists. */
  faultsLeftOut?: number;
  /** What a screened plan says of its own making. Nothing else here rests on it. */
  screened?: Pick<Plan, 'tuples' | 'screening'>;
}

/** The part of a study that was checked. */
export interface Coverage {
  /** Whether that part has no fault and exceeds no enforced limit. */
  passed: boolean;
  points: number;
  totalPoints: number;
  tuples: number;
  checked: { scenario: string; period: string }[];
}

export interface AssessOptions extends Pick<ComputeOptions, 'workers' | 'queueUrl' | 'signal' | 'onNotice'> {
  onProgress?: (progress: Progress) => void;
}

export interface VerifyOptions extends AssessOptions {
  /** Checks only these operating points, by index, as `choosePoints` gives them. */
  points?: number[];
}

/**
 * Checks a stored plan. A setting that is out of range is a fault; the power flows use the nearest one
 * that can be had, so that a bank made too small shows in the tuples that it no longer secures.
 */
export async function verifyPlan(
  {
    study,
    sizes,
    settings,
    plan,
  }: {
    study: Study;
    sizes: Float64Array;
    settings: PointSettings[];
    plan?: Partial<Pick<Plan, 'status' | 'tuples' | 'screening' | 'exceptions'>>;
  },
  options: VerifyOptions = {},
): Promise<Assessment> {
  const points = [...new Set(options.points ?? study.points.keys())];
  if (points.length === 0 || points.some((point) => !study.points[point]))
    throw new RangeError(`Choose one or more of the operating points 0 to ${study.points.length - 1}`);
  if (settings.length === 0) {
    return {
      secure: false,
      ...(options.points && { coverage: coverageOf(study, [], false) }),
      tuples: { total: study.points.length * study.states.length, verified: 0 },
      violations: [],
      waived: [],
      faults: ['The plan has no settings: it was not secure when it was made.'],
    };
  }
  const faults = [...sizeFaults(study, sizes), ...purchaseFaults(study, sizes)];
  let faultsLeftOut = 0;
  for (const point of points) {
    const { scenario, period } = study.points[point];
    for (const { message } of checkSettings(study, sizes, settings[point])) {
      if (faults.length >= SETTINGS.verification.mostFaults) faultsLeftOut++;
      else faults.push(`Scenario ${scenario}, period ${period}: ${message}`);
    }
  }
  for (const fault of options.points ? [] : moveFaults(study, settings)) {
    if (faults.length >= SETTINGS.verification.mostFaults) faultsLeftOut++;
    else faults.push(fault);
  }
  const controls = listControls(study);
  const { secure, ...found } = await assess(
    study,
    sizes,
    points.map((point) => ({ point, settings: withinRange(controls, sizes, settings[point]) })),
    options,
    plan?.exceptions && setAsideIn(study, plan.exceptions),
  );
  faults.push(...found.faults);
  const passed = secure && faults.length === 0;
  return {
    ...(options.points ? { secure: false, coverage: coverageOf(study, points, passed) } : { secure: passed }),
    ...found,
    faults,
    ...(faultsLeftOut > 0 && { faultsLeftOut }),
    ...(plan?.tuples && isScreened(plan) && { screened: { tuples: plan.tuples, screening: plan.screening } }),
  };
}

function coverageOf({ points, states }: Study, checked: number[], passed: boolean): Coverage {
  return {
    passed,
    points: checked.length,
    totalPoints: points.length,
    tuples: checked.length * states.length,
    checked: checked.map((point) => ({ scenario: points[point].scenario, period: points[point].period })),
  };
}

/** The violations of the grid as it stands: nothing built, and every setting as the grid file has it. */
export function assessGrid(study: Study, options: AssessOptions = {}): Promise<Assessment> {
  const bare = { ...study, candidates: [] };
  const settings = { normal: initialSettings(bare), moves: [] };
  return assess(
    bare,
    new Float64Array(0),
    study.points.map((_, point) => ({ point, settings })),
    options,
  );
}

async function assess(
  study: Study,
  sizes: Float64Array,
  points: { point: number; settings: PointSettings }[],
  options: AssessOptions,
  exceptions?: SetAside[],
): Promise<Assessment> {
  const onProgress = (done: number) =>
    options.onProgress?.({
      phase: 'Power flows of all tuples',
      done,
      total: points.length,
      stage: study.stage,
    });
  const { analysis, faults } = await withExecutors([study], options, async ([executor]) => ({
    analysis: await sweepInParts(executor, points, sizes, { onProgress, exceptions }),
    faults: await stepFaults(executor, points, sizes),
  }));
  return {
    secure: analysis.secureTuples === analysis.tuples,
    tuples: { total: study.points.length * study.states.length, verified: analysis.secureTuples },
    violations: analysis.violations.filter(({ enforced }) => enforced),
    waived: analysis.violations.filter(({ enforced }) => !enforced),
    ...(analysis.exceptions && { exceptions: analysis.exceptions }),
    faults,
  };
}

function setAsideIn({ states }: Study, exceptions: PlanException[]): SetAside[] {
  const statesByName = new Map(states.map(({ name }, state) => [name, state]));
  return exceptions.flatMap(({ contingency, limit }) => {
    const state = statesByName.get(contingency);
    return state === undefined ? [] : [{ state, kind: limit }];
  });
}

function sizeFaults({ candidates, network }: Study, sizes: Float64Array): string[] {
  return candidates.flatMap(({ bus, type, maxSize, step }, k) => {
    const asset = `The ${type} at bus ${busLabel(network.buses[bus])}`;
    const inMvar = (size: number) => Number((size * network.baseMva).toFixed(4));
    if (!(sizes[k] >= 0)) return [`${asset} has ${inMvar(sizes[k])} Mvar, which is no size.`];
    if (sizes[k] > maxSize + SETTINGS.sizeTolerance)
      return [`${asset} has ${inMvar(sizes[k])} Mvar, above its maxMvar of ${inMvar(maxSize)}.`];
    const isOffStep = step && roundUp(sizes[k] / step) !== roundDown(sizes[k] / step);
    return isOffStep
      ? [`${asset} has ${inMvar(sizes[k])} Mvar, which is not a whole number of steps of ${inMvar(step)}.`]
      : [];
  });
}
