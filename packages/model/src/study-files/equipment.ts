import { quote } from '@var/text';
import { referenceTo } from '../element-names.js';
import type { ControlledShunt, ControlledTap, Machine, Renewable, Study } from '../study.js';
import { type Context, checkOrder, labelOf, uniqueness } from './checks.js';

export function readShunts({ reading, document, elements }: Context): ControlledShunt[] {
  const { baseMva, buses } = elements.network;
  const isNew = uniqueness(reading);
  return (document.controls?.shunts ?? []).flatMap((shunt, index) => {
    const path = ['controls', 'shunts', index];
    checkOrder(reading, path, shunt, ['minMvar', 'maxMvar']);
    const bus = elements.bus(shunt.bus, [...path, 'bus']);
    if (bus === undefined || !isNew(`the shunt at bus ${referenceTo(buses[bus])}`, path)) return [];
    return { bus, min: shunt.minMvar / baseMva, max: shunt.maxMvar / baseMva, initial: buses[bus].shunt.b };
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
    const { branches = [], min = 0, max = Infinity } = byEnds.get(ends) ?? {};
    if (tap.min > max || tap.max < min) {
      reading.fail(
        path,
        `parallel transformers share one ratio, and this range lies outside the ${min} to ${max} of the others`,
      );
    } else {
      byEnds.set(ends, {
        branches: [...branches, branch],
        min: Math.max(min, tap.min),
        max: Math.min(max, tap.max),
      });
    }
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
