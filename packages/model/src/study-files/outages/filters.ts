import { branchKey } from '@var/grid';
import { quote, suggest } from '@var/text';
import type { Outage } from '../../stages/source.js';
import { changedBuses } from '../../state-changes.js';
import { type Context, checkOrder, labelOf } from '../checks.js';
import { noSuchArea } from '../elements.js';
import type { KeyPath } from '../key-path.js';
import { readListOptions } from '../subsystems.js';
import type { Entry } from './entry.js';

interface Filter {
  minKv?: number;
  maxKv?: number;
  areas?: number[];
  subsystem?: string | number;
}

async function subsystemOf(context: Context, name: string, path: KeyPath): Promise<ReadonlySet<number>> {
  const { reading, document } = context;
  const { subsystems } = await readListOptions(context);
  const buses = subsystems?.get(name.toUpperCase());
  if (subsystems && !buses)
    reading.fail(path, `there is no subsystem ${quote(name)}; ${suggest(name, [...subsystems.keys()])}`);
  if (!document.network?.subsystems)
    reading.lack(['network', 'subsystems'], 'is required where a subsystem is named');
  return buses ?? new Set();
}

/** The entries of which some element passes the filter. A branch has the level of its higher end, and the areas of both. */
export async function filtered(
  context: Context,
  entries: Entry[],
  filter: Filter,
  path: KeyPath,
): Promise<Entry[]> {
  const { minKv, maxKv, areas, subsystem } = filter;
  if ([minKv, maxKv, areas, subsystem].every((value) => value === undefined)) return entries;
  const { reading, elements } = context;
  const { buses, branches, generators } = elements.network;
  const areaOf = elements.areas();
  checkOrder(reading, path, { minKv, maxKv }, ['minKv', 'maxKv']);
  areas?.forEach((area, index) => {
    if (!areaOf.includes(area)) reading.fail([...path, 'areas', index], noSuchArea(area, areaOf));
  });
  const members =
    subsystem === undefined
      ? undefined
      : await subsystemOf(context, String(subsystem), [...path, 'subsystem']);
  const isInside = (bus: number) =>
    (areas?.includes(areaOf[bus] as number) ?? true) && (members?.has(buses[bus].id) ?? true);
  const passes = (ends: number[]) => {
    const kv = Math.max(...ends.map((bus) => buses[bus].baseKv));
    return kv >= (minKv ?? 0) && kv <= (maxKv ?? Infinity) && ends.some(isInside);
  };
  const endsOf = (outage: Outage) => [
    ...outage.branches.map((branch) => [branches[branch].from, branches[branch].to]),
    ...[...outage.generators.map((unit) => generators[unit].bus), ...changedBuses(outage.changes)].map(
      (bus) => [bus],
    ),
  ];
  // What cannot be read may have any element.
  const kept = entries.filter(({ outage, faults }) => faults?.length || endsOf(outage).some(passes));
  if (kept.length === 0 && entries.length > 0) reading.warn(path, 'the filter leaves no contingency');
  return kept;
}

/** Without those that `references` name: by their name, or as the one branch or generator that they trip. */
export function excluding<Own extends Entry>(
  { reading, elements }: Context,
  entries: Own[],
  references: (string | number)[],
  path: KeyPath,
): Own[] {
  const { branches, generators, buses } = elements.network;
  const spelled = (text: string) =>
    /^\d+-\d+(?:-[^ ]+)?$/.test(text) ? branchKey(text) : text.toUpperCase();
  const namesOf = (outage: Outage) => {
    const isSingle =
      outage.branches.length + outage.generators.length === 1 && changedBuses(outage.changes).length === 0;
    const own = [
      ...outage.branches.map((branch) => branches[branch].id),
      ...outage.generators.flatMap((unit) => [
        `G${generators[unit].id}`,
        `G${buses[generators[unit].bus].id}`,
      ]),
    ];
    return [outage.name, ...(isSingle ? own : [])].map(spelled);
  };
  const wanted = references.map((reference) => spelled(labelOf(reference)));
  const [excluded, used] = [new Set(wanted), new Set<string>()];
  const kept = entries.filter(({ outage }) => {
    const names = namesOf(outage).filter((name) => excluded.has(name));
    for (const name of names) used.add(name);
    return names.length === 0;
  });
  wanted.forEach((name, index) => {
    if (!used.has(name))
      reading.warn(
        [...path, index],
        `no contingency is ${quote(labelOf(references[index]))}, so it excludes nothing; a generator's is like G3-1`,
      );
  });
  return kept;
}
