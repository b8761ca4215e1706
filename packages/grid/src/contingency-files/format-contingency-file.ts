import { quoted } from '../psse/writing/record-formats.js';
import type { WrittenNames } from '../writing/written-grid.js';

/** An outage, by the ids that its elements have in the grid. */
export interface NamedOutage {
  name: string;
  branches: string[];
  generators: string[];
}

const label = (text: string) => (/^[a-z\d]+$/i.test(text) ? text : quoted(text));

/** A PSS/E contingency description file, for the grid file that has these `names`. */
export function formatContingencyFile(outages: NamedOutage[], names: WrittenNames): string {
  const blocks = outages.map(({ name, branches, generators }) => {
    const events = [...branchEvents(branches, names), ...generators.map((id) => machineEvent(id, names))];
    return `CONTINGENCY ${quoted(name)}\n${events.map((event) => `  ${event}\n`).join('')}END\n`;
  });
  return `${blocks.join('')}END\n`;
}

/** The three windings of one transformer are one event. */
function branchEvents(ids: string[], names: WrittenNames): string[] {
  const branches = ids.map((id) => nameOf(names.branches, id));
  const keys = branches.map(({ buses, circuit }) => `${buses.toSorted()} ${circuit}`);
  return branches.flatMap(({ buses, circuit }, k) => {
    const path = `${buses.map((bus) => `BUS ${bus}`).join(' TO ')} CIRCUIT ${label(circuit)}`;
    if (buses.length === 2) return `OPEN BRANCH FROM ${path}`;
    if (keys.filter((key) => key === keys[k]).length < 3) return `DISCONNECT THREEWINDING AT ${path}`;
    return keys.indexOf(keys[k]) === k ? `OPEN BRANCH FROM ${path}` : [];
  });
}

function machineEvent(id: string, names: WrittenNames): string {
  const { bus, unit } = nameOf(names.generators, id);
  return `REMOVE MACHINE ${label(unit)} FROM BUS ${bus}`;
}

function nameOf<Name>(names: Map<string, Name>, id: string): Name {
  const name = names.get(id);
  if (!name) throw new RangeError(`The written grid has no element ${id}`);
  return name;
}
