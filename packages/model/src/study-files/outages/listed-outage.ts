import { outageName } from '../../stages/outage-names.js';
import type { Outage } from '../../stages/source.js';
import { type Context, labelOf } from '../checks.js';
import type { KeyPath } from '../key-path.js';
import type { ChangeReader } from './changes.js';

interface ListedElements {
  name?: string | number;
  branches?: string[];
  generators?: (string | number)[];
  shunts?: (string | number)[];
  loads?: (string | number)[];
}

export const ELEMENT_KEYS = ['branches', 'generators', 'shunts', 'loads'] as const;

/** A contingency that the study spells out. */
export function listedOutage(
  { reading, elements }: Context,
  reader: ChangeReader,
  item: ListedElements,
  path: KeyPath,
): Outage | undefined {
  const branches = (item.branches ?? []).flatMap(
    (id, place) =>
      elements.findWindings(id)?.branches ?? elements.branch(id, [...path, 'branches', place]) ?? [],
  );
  const generators = elements.generators(item.generators, [...path, 'generators'], false);
  const [shunts, loads] = (['shunts', 'loads'] as const).map((key) => {
    const buses = (item[key] ?? []).flatMap((bus, place) => elements.bus(bus, [...path, key, place]) ?? []);
    return [...new Set(buses)].map((bus) => elements.network.buses[bus].id);
  });
  const changes = reader.read(
    {
      shunts: shunts.map((bus) => ({ bus, kind: 'any', keep: 0, addMvar: 0 })),
      changes: loads.map((bus) => ({ kind: 'load-outage', bus })),
    },
    ({ message }) => reading.fail(path, message),
  );
  if (ELEMENT_KEYS.every((key) => !item[key]?.length && !reading.isExplained([...path, key])))
    reading.lack(
      [...path, 'branches'],
      'a contingency needs branches, generators or both, or else shunts or loads',
    );
  if (branches.length + generators.length === 0 && !changes) return undefined;
  const parts = [
    outageName(elements.network, { branches, generators }),
    ...shunts.map((bus) => `S${bus}`),
    ...loads.map((bus) => `L${bus}`),
  ];
  const name = labelOf(item.name ?? parts.filter(Boolean).join(' + '));
  return { name, branches: [...new Set(branches)], generators, ...(changes && { changes }) };
}
