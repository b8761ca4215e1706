import {
  busLabel,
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
  sweep,
  type WorstViolation,
  withExecutors,
} from '@var/security';
import { SETTINGS } from './settings.js';

/** What power flows of every tuple say of given sizes and settings. */
export interface Assessment {
  secure: boolean;
  tuples: { total: number; verified: number };
  /** Each enforced limit that is exceeded, in its worst tuple; the worst first. */
  violations: WorstViolation[];
  /** The same for limits that the study does not enforce. */
  waived: WorstViolation[];
  /** What a partial plan has set aside and still fails: each contingency and kind of limit, in its worst tuple. */
  exceptions?: WorstViolation[];
  /** Sizes and settings that the study does not allow, in sentences. */
  faults: string[];
}

export interface AssessOptions extends Pick<ComputeOptions, 'workers' | 'queueUrl' | 'signal' | 'onNotice'> {
  onProgress?: (progress: Progress) => void;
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
  }: { study: Study; sizes: Float64Array; settings: PointSettings[]; plan?: Pick<Plan, 'exceptions'> },
  options: AssessOptions = {},
): Promise<Assessment> {
  if (settings.length === 0) {
    const tuples = { total: study.points.length * study.states.length, verified: 0 };
    return {
      secure: false,
      tuples,
      violations: [],
      waived: [],
      faults: ['The plan has no settings: it was not secure when it was made.'],
    };
  }
  const faults = sizeFaults(study, sizes);
  study.points.forEach(({ scenario, period }, point) => {
    for (const { message } of checkSettings(study, sizes, settings[point]))
      faults.push(`Scenario ${scenario}, period ${period}: ${message}`);
  });
  const controls = listControls(study);
  const assessment = await assess(
    study,
    sizes,
    settings.map((given) => withinRange(controls, sizes, given)),
    options,
    plan?.exceptions && setAsideIn(study, plan.exceptions),
  );
  return { ...assessment, secure: assessment.secure && faults.length === 0, faults };
}

/** The violations of the grid as it stands: nothing built, and every setting as the grid file has it. */
export function assessGrid(study: Study, options: AssessOptions = {}): Promise<Assessment> {
  const bare = { ...study, candidates: [] };
  const settings = { normal: initialSettings(bare), moves: [] };
  return assess(
    bare,
    new Float64Array(0),
    study.points.map(() => settings),
    options,
  );
}

async function assess(
  study: Study,
  sizes: Float64Array,
  settings: PointSettings[],
  options: AssessOptions,
  exceptions?: SetAside[],
): Promise<Assessment> {
  const points = settings.map((own, point) => ({ point, settings: own }));
  const onProgress = (done: number) =>
    options.onProgress?.({
      phase: 'Power flows of all tuples',
      done,
      total: points.length,
      stage: study.stage,
    });
  const analysis = await withExecutors([study], options, ([executor]) =>
    sweep(executor, points, sizes, { onProgress, exceptions }),
  );
  return {
    secure: analysis.secureTuples === analysis.tuples,
    tuples: { total: analysis.tuples, verified: analysis.secureTuples },
    violations: analysis.violations.filter(({ enforced }) => enforced),
    waived: analysis.violations.filter(({ enforced }) => !enforced),
    ...(analysis.exceptions && { exceptions: analysis.exceptions }),
    faults: [],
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
