import { type Generator, type Network, Topology } from '@var/grid';
import { counted } from '@var/text';
import { inStudy, scalar } from './scalar.js';

const OTHERS = `# Also possible: a list of sets (all-lines, all-transformers, all-generators, all-shunts, new-assets), of branches,
# of { file: outages.con }, of { name: double, branches: [1-2-1, 1-2-2] } and of { exclude: [1-2-1] }.`;

/** The units that are not alone in their island. */
function sparedUnits({ buses, generators }: Network): Generator[] {
  const counts = new Int32Array(buses.length);
  for (const { bus } of generators) counts[buses[bus].island]++;
  return generators.filter(({ bus }) => counts[buses[bus].island] > 1);
}

/** The `contingencies` key of a first study. */
export function contingencies(network: Network, file: string | undefined): string {
  const entry = (reason: string, value: string) => `# ${reason}\n${OTHERS}\ncontingencies:${value}`;
  if (file !== undefined) return entry('The outages that come with the grid.', ` { file: ${scalar(file)} }`);

  const { buses, branches } = network;
  const topology = new Topology(network);
  const [meshed, units] = [branches.filter((_, branch) => !topology.isBridge(branch)), sparedUnits(network)];
  if (meshed.length + units.length === 0)
    return entry('The loss of any branch or generator would cut load off, so none is listed.', ' []');
  const reason = (count: string) =>
    `The usual N-1 rule: ${count} whose loss leaves the grid in one piece, and ${counted(units.length, 'generator')}.`;
  const lines = meshed.filter(({ isLine }) => isLine);
  if (lines.length > 0 || meshed.length === 0)
    return entry(reason(counted(lines.length, 'line')), ' all-lines-and-generators');

  // Some files give every branch a ratio. Their lines are the branches within one voltage level.
  const level = meshed.filter(({ from, to }) => buses[from].baseKv === buses[to].baseKv);
  const chosen = level.length > 0 ? level : meshed;
  const items = [
    ...chosen.map((branch) => scalar(inStudy(branch))),
    ...units.map((unit) => `{ generators: [${scalar(inStudy(unit))}] }`),
  ];
  return entry(
    `${reason(counted(chosen.length, 'branch', 'branches'))}\n# They are listed, since the grid file gives them ratios and all-lines would pass them over.`,
    items.map((item) => `\n  - ${item}`).join(''),
  );
}
