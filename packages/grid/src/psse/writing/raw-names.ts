import { InputError } from '@var/text';
import type { Grid } from '../../grid.js';
import type { Findings } from '../../reading/findings.js';
import { busNumbers } from '../../writing/bus-numbers.js';
import type { WrittenNames } from '../../writing/written-grid.js';
import { isKeptFacts } from './raw-writing.js';
import type { Star } from './stars.js';

const HIGHEST_BUS = 999_997;
const LABEL = /^[^\s'"]{1,2}$/;

/** A label of two characters at most that is not `taken`, which then has it: `wanted` if it can be. */
export function freeLabel(wanted: string, taken: Set<string>): string {
  let label = wanted;
  for (let count = 1; !LABEL.test(label) || taken.has(label.toUpperCase()); count++) {
    // 1 to 99, and then A0 to ZZ.
    label =
      count < 100 ? String(count) : (count - 100 + Number.parseInt('a0', 36)).toString(36).toUpperCase();
    if (label.length > 2)
      throw new InputError({ message: `RAW has no ids for more than ${taken.size} elements at one place` });
  }
  taken.add(label.toUpperCase());
  return label;
}

/** The label of each element, among those at the same buses. Those that RAW allows are given out first. */
function labelsOf(
  elements: { id: string; buses: number[]; wanted: string }[],
  keepsDevices: boolean,
  findings: Findings,
) {
  const [labels, takenAt] = [new Map<string, string>(), new Map<string, Set<string>>()];
  const allowed = elements.filter(({ wanted }) => LABEL.test(wanted));
  for (const { id, buses, wanted } of [...allowed, ...elements]) {
    if (isKeptFacts({ id }, { keepsDevices })) labels.set(id, wanted);
    if (labels.has(id)) continue;
    const key = String(buses.toSorted((a, b) => a - b));
    takenAt.set(key, takenAt.get(key) ?? new Set());
    // FACTS1 becomes F1.
    const label = freeLabel(wanted.replace(/^([a-z])[a-z]+(\d)$/i, '$1$2'), takenAt.get(key) as Set<string>);
    labels.set(id, label);
    if (label !== wanted) findings.count('ids that RAW does not allow are replaced', `${id} is '${label}'`);
  }
  return (id: string) => labels.get(id) as string;
}

export function rawNames(grid: Grid, stars: Star[], keepsDevices: boolean, findings: Findings): WrittenNames {
  const starBuses = new Set(stars.map(({ bus }) => bus.id));
  const real = grid.buses.filter(({ id }) => !starBuses.has(id));
  const buses = busNumbers(real, HIGHEST_BUS, findings);
  const highest = [...buses.values()].reduce((a, b) => Math.max(a, b), 0);
  for (const [k, { bus }] of stars.entries()) buses.set(bus.id, 10 ** String(highest).length + k + 1);
  const numbers = (ids: number[]) => ids.map((id) => buses.get(id) as number);
  const lastPart = (id: string, parts: number) => id.split('-').slice(parts).join('-');

  const units = grid.generators.map(({ id, bus }) => ({ id, buses: [bus], wanted: lastPart(id, 1) }));
  const unitOf = labelsOf(units, keepsDevices, findings);
  const branches = grid.branches
    .filter(({ to }) => !starBuses.has(to))
    .map(({ id, from, to }) => ({ id, buses: [from, to], wanted: lastPart(id, 2) }));
  const transformers = stars.map(({ legs }) => ({
    id: legs[0].id,
    buses: legs.map(({ from }) => from),
    wanted: lastPart(legs[0].id, 2),
  }));
  const circuitOf = labelsOf([...branches, ...transformers], keepsDevices, findings);

  const names: WrittenNames = { buses, branches: new Map(), generators: new Map() };
  for (const { id, buses: at } of units) names.generators.set(id, { bus: numbers(at)[0], unit: unitOf(id) });
  for (const { id, buses: ends } of branches)
    names.branches.set(id, { buses: numbers(ends), circuit: circuitOf(id) });
  for (const { legs } of stars) {
    legs.forEach(({ id }, k) => {
      const ends = [0, 1, 2].map((step) => legs[(k + step) % 3].from);
      names.branches.set(id, { buses: numbers(ends), circuit: circuitOf(legs[0].id) });
    });
  }
  return names;
}
