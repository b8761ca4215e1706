import { branchKey } from '@var/grid';
import { islandLoadsAt, type Plan, type Study, type TupleLabel } from '@var/model';
import { choosePoints } from '@var/planner';
import { grouped, InputError, quote, suggest } from '@var/text';
import { SETTINGS } from '../settings.js';

/** A tuple, by its indices in the study. */
export interface Tuple {
  point: number;
  state: number;
}

/**
 * Without scenarios and periods, the binding operating points; with only one of them, all of the other.
 * Without contingencies, normal operation. Without anything, the binding tuples.
 */
export interface TupleChoice {
  scenarios?: string[];
  /** Labels and ranges, such as `1-24,100`. */
  periods?: string[];
  /** Names; or `normal`, or `all`. */
  contingencies?: string[];
}

type Labelled = Pick<Plan, 'binding'>;

export function chooseTuples(study: Study, plan: Labelled, choice: TupleChoice = {}): Tuple[] {
  const { scenarios, periods, contingencies } = choice;
  if (!scenarios && !periods && !contingencies) return bindingTuples(study, plan);
  const points = scenarios || periods ? pointsNamed(study, choice) : bindingPoints(study, plan);
  const states = contingencies?.flatMap((name) => statesNamed(study, name)) ?? [0];
  const uniqueStates = [...new Set(states)];
  const count = points.length * uniqueStates.length;
  if (count > SETTINGS.maxTuples) {
    const message = `that is ${grouped(count)} tuples, above the limit of ${grouped(SETTINGS.maxTuples)} for one export; choose fewer`;
    throw new InputError({ message });
  }
  return points.flatMap((point) => uniqueStates.map((state) => ({ point, state })));
}

/** The operating points of the binding tuples, each once. */
export function bindingPoints(study: Study, { binding }: Labelled): number[] {
  const inNormalOperation = binding.map((limit) => ({ ...limit, contingency: '' }));
  return bindingTuples(study, { binding: inNormalOperation }).map(({ point }) => point);
}

/** The dearest first. Where nothing binds, normal operation at the highest load. */
export function bindingTuples(study: Study, { binding }: Labelled): Tuple[] {
  const unique = new Map(binding.map((label) => [keyOf(label), label]));
  if (unique.size === 0) return [{ point: peakPoint(study), state: 0 }];
  return [...unique.values()].map(({ scenario, period, contingency }) => {
    const point = study.points.findIndex((one) => one.scenario === scenario && one.period === period);
    const state = study.states.findIndex(({ name }) => name === contingency);
    if (point >= 0 && state >= 0) return { point, state };
    const missing =
      point < 0
        ? `scenario ${quote(scenario)}, period ${quote(period)}`
        : `the contingency ${quote(contingency)}`;
    throw new InputError({ message: `the plan is bound by ${missing}, which this study does not have` });
  });
}

const keyOf = ({ scenario, period, contingency }: TupleLabel) =>
  JSON.stringify([scenario, period, contingency]);

function peakPoint(study: Study): number {
  const loads = study.points.map((_, point) => islandLoadsAt(study, point).reduce((a, b) => a + b, 0));
  return loads.reduce((peak, load, point) => (load > loads[peak] ? point : peak), 0);
}

function pointsNamed(study: Study, { scenarios, periods }: TupleChoice): number[] {
  const known = [...new Set(study.points.map(({ scenario }) => scenario))];
  const wanted = scenarios?.flatMap((entry) => (known.includes(entry) ? entry : entry.split(',')));
  for (const scenario of wanted ?? [])
    if (!known.includes(scenario))
      throw new InputError({
        message: `there is no scenario ${quote(scenario)}; ${suggest(scenario, known)}`,
      });
  return choosePoints(study, { periods }).filter(
    (point) => wanted?.includes(study.points[point].scenario) ?? true,
  );
}

/** A study's own names come before the two keywords. A branch may be named in either direction. */
function statesNamed({ states }: Study, wanted: string): number[] {
  const names = states.map(({ name }) => name);
  if (names.includes(wanted)) return [names.indexOf(wanted)];
  if (wanted === 'normal') return [0];
  if (wanted === 'all') return [...names.keys()];
  const state = names.findIndex((name) => /^\d+-\d+/.test(name) && branchKey(name) === branchKey(wanted));
  if (state > 0) return [state];
  const advice = suggest(wanted, ['normal', 'all', ...names.slice(1)]);
  throw new InputError({ message: `there is no contingency ${quote(wanted)}; ${advice}` });
}
