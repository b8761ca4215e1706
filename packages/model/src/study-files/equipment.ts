import { quote } from '@var/text';
import { referenceTo } from '../element-names.js';
import type { ControlledShunt, ControlledTap, Machine, Renewable, Study } from '../study.js';
import { type Context, checkOrder, labelOf, uniqueness } from './checks.js';

/** In steps: what rounding may add to a whole number of them. */
const STEP_NOISE = 1e-7;

/** The part of a range from its first position to its last. Without any, `min` lies above `max`. */
function onSteps({ min, max }: { min: number; max: number }, origin: number, step: number) {
  const at = (steps: number) => Number((origin + steps * step).toPrecision(14));
  return {
    min: at(Math.ceil((min - origin) / step - STEP_NOISE)),
    max: at(Math.floor((max - origin) / step + STEP_NOISE)),
  };
}

/** Parallel transformers with steps must share their positions. Nothing if they do not. */
function sharedRange(others: Omit<ControlledTap, 'branches'>, tap: Omit<ControlledTap, 'branches'>) {
  const range = { min: Math.max(others.min, tap.min), max: Math.min(others.max, tap.max) };
  const { min: origin, step } = others.step ? others : tap;
  if (!step) return range;
  const offset = (tap.min - origin) / step;
  if (tap.step && (tap.step !== step || Math.abs(offset - Math.round(offset)) > STEP_NOISE)) return undefined;
  const stepped = onSteps(range, origin, step);
  return stepped.min <= stepped.max ? { ...stepped, step } : undefined;
}

export function readShunts({ reading, document, elements }: Context): ControlledShunt[] {
  const { baseMva, buses } = elements.network;
  const isNew = uniqueness(reading);
  return (document.controls?.shunts ?? []).flatMap((shunt, index) => {
    const path = ['controls', 'shunts', index];
    checkOrder(reading, path, shunt, ['minMvar', 'maxMvar']);
    const bus = elements.bus(shunt.bus, [...path, 'bus']);
    if (bus === undefined || !isNew(`the shunt at bus ${referenceTo(buses[bus])}`, path)) return [];
    const { minMvar, maxMvar, stepMvar } = shunt;
    const { min, max } = stepMvar
      ? onSteps({ min: minMvar, max: maxMvar }, 0, stepMvar)
      : { min: minMvar, max: maxMvar };
    if (min > max && minMvar <= maxMvar)
      reading.fail([...path, 'stepMvar'], `has no multiple from ${minMvar} to ${maxMvar}`);
    return {
      bus,
      min: min / baseMva,
      max: max / baseMva,
      initial: buses[bus].shunt.b,
      ...(stepMvar && { step: stepMvar / baseMva }),
    };
  });
}

/** Transformers between the same two buses share a ratio, within all their ranges. */
export function readTaps({ reading, document, elements }: Context): ControlledTap[] {
  const isNew = uniqueness(reading);
  const byEnds = new Map<string, ControlledTap>();
  document.controls?.taps?.forEach((tap, index) => {
    const path = ['controls', 'taps', index];
    checkOrder(reading, path, tap, ['min', 'max']);
    const branch = elements.branch(tap.branch, [...path, 'branch']);
    if (branch === undefined) return;
    const { id, from, to, isLine } = elements.network.branches[branch];
    if (!isNew(`the tap of ${id}`, path) || tap.min > tap.max) return;
    if (isLine)
      reading.warn(
        [...path, 'branch'],
        `${id} is a line in the grid file, and is given a ratio all the same`,
      );
    const ends = `${Math.min(from, to)}-${Math.max(from, to)}`;
    const { branches = [], min = 0, max = Infinity, step } = byEnds.get(ends) ?? {};
    const shared = sharedRange({ min, max, step }, tap);
    if (tap.min > max || tap.max < min) {
      reading.fail(
        path,
        `parallel transformers share one ratio, and this range lies outside the ${min} to ${max} of the others`,
      );
    } else if (shared) byEnds.set(ends, { branches: [...branches, branch], ...shared });
    else
      reading.fail(
        path,
        'parallel transformers share one ratio, so they need the same step and the same positions',
      );
  });
  return [...byEnds.values()];
}

export function readCorrectiveRange({
  reading,
  document,
  elements,
}: Context): Pick<Study, 'correctiveRange'> {
  const { mode, correctiveRange: range } = document.controls ?? {};
  if (mode !== 'corrective') return {};
  const path = ['controls', 'correctiveRange'];
  if (!range)
    reading.lack(path, 'is required when the mode is corrective, as in { shuntMvar: 50, tap: 0.02 }');
  for (const key of ['shuntMvar', 'tap'] as const)
    if (range && range[key] === undefined) reading.lack([...path, key]);
  return {
    correctiveRange: { shunt: Number(range?.shuntMvar) / elements.network.baseMva, tap: Number(range?.tap) },
  };
}

export function readMoveLimit({ document: { controls } }: Context): Pick<Study, 'maxMovesPerDay'> {
  return controls?.maxMovesPerDay === undefined ? {} : { maxMovesPerDay: controls.maxMovesPerDay };
}

/** By generator. Where two entries name a unit, the later one counts. */
export function readMachines({
  reading,
  document: { capability },
  elements,
}: Context): (Machine | undefined)[] {
  const { generators } = elements.network;
  const machines = generators.map((): Machine | undefined => undefined);
  capability?.generators?.forEach(({ generator, ...machine }, index) => {
    const path = ['capability', 'generators', index, 'generator'];
    const units = elements.generator(generator, path, true);
    for (const unit of capability.model === 'refined' ? units : []) {
      const { id, rating } = generators[unit];
      if (!(rating > 0))
        reading.fail(
          path,
          `generator ${id} has no rating (mBase) in the grid file, and these limits are per unit of it`,
        );
      machines[unit] = machine;
    }
  });
  return machines;
}

export function readRenewables({ reading, document, elements }: Context): Renewable[] {
  const { baseMva } = elements.network;
  const isNew = uniqueness(reading);
  return (document.renewables ?? []).map((plant, index) => {
    const path = ['renewables', index];
    const { type, capacityMw, qMinMvar = 0, qMaxMvar = 0, converter } = plant;
    const name = labelOf(plant.name);
    if (plant.name !== undefined) isNew(`the name ${quote(name)}`, [...path, 'name']);
    checkOrder(reading, path, { qMinMvar, qMaxMvar }, ['qMinMvar', 'qMaxMvar']);
    if (converter) checkOrder(reading, [...path, 'converter'], converter, ['minVoltage', 'maxVoltage']);
    return {
      name,
      type,
      bus: elements.bus(plant.bus, [...path, 'bus']) ?? -1,
      capacity: capacityMw / baseMva,
      qMin: qMinMvar / baseMva,
      qMax: qMaxMvar / baseMva,
      ...(converter && document.capability?.model === 'refined' && { converter }),
    };
  });
}
