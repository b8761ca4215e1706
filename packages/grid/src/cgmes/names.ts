import type { Identity } from '../grid.js';
import { append } from '../groups.js';
import type { CgmesCase } from './cgmes-case.js';
import { compareText } from './cim-model.js';
import { containersOf } from './nodes.js';

/** Makes the names of each kind of element unique, so that a study and a result can go by them, and sorts by them. */
export function settleNames(cgmes: CgmesCase): void {
  const { buses, branches, generators } = cgmes.draft.grid;
  // Many exporters count the nodes of each voltage level from 1.
  for (const bus of namesakes(buses).flat()) {
    const node = cgmes.nodes.get(bus)?.node;
    const substation = node && containersOf(node).find(({ kind }) => kind === 'Substation');
    if (substation) bus.name = `${substation.name} ${bus.baseKv} kV ${bus.name}`;
  }
  for (const elements of [buses, branches, generators]) {
    for (const group of namesakes<Identity>(elements)) {
      const starts = new Set(group.map(({ mrid }) => mrid?.slice(0, 8)));
      const length = starts.size === group.length ? 8 : undefined;
      for (const element of group) element.name = `${element.name} [${element.mrid?.slice(0, length)}]`;
    }
    elements.sort((a, b) => compareText(a.name ?? '', b.name ?? ''));
  }
}

function namesakes<T extends Identity>(elements: T[]): T[][] {
  const groups = new Map<string | undefined, T[]>();
  for (const element of elements) append(groups, element.name?.toUpperCase(), element);
  return [...groups.values()].filter((group) => group.length > 1);
}
