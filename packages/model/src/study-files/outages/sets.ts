import { circuitsOf, Topology } from '@var/grid';
import { counted } from '@var/text';
import { referenceTo } from '../../element-names.js';
import { namedByElements } from '../../stages/outage-names.js';
import type { Outage, StudyContent } from '../../stages/source.js';
import { isMonitored } from '../../voltage-control.js';
import type { Context } from '../checks.js';
import { isMiss } from '../elements.js';
import type { KeyPath } from '../key-path.js';
import { ChangeReader } from './changes.js';
import { generatorOutages } from './generator-outages.js';
import type { SetName } from './set-names.js';

interface SetContext extends Context {
  content: StudyContent;
  path: KeyPath;
  name: SetName;
}

function branchOutages({ elements: { network } }: Context, groups: number[][]): Outage[] {
  return namedByElements(
    network,
    groups.map((branches) => ({ name: '', branches, generators: [] })),
    () => true,
  );
}

function allLines(context: SetContext): Outage[] {
  const { reading, elements, path, name } = context;
  const { network } = elements;
  const topology = new Topology(network);
  const lines = [...network.branches.keys()].filter((branch) => network.branches[branch].isLine);
  const radial = lines
    .filter((branch) => topology.isBridge(branch))
    .map((branch) => referenceTo(network.branches[branch]));
  if (radial.length > 0)
    reading.warn(
      path,
      `${name} leaves out ${counted(radial.length, 'line')} whose loss would split the grid: ${radial.join(', ')}`,
    );
  if (lines.length === 0)
    reading.warn(
      path,
      `${name} finds ${name === 'all-lines' ? 'none' : 'no line'}: every branch of this grid has a ratio`,
    );
  return branchOutages(
    context,
    lines.filter((branch) => !topology.isBridge(branch)).map((branch) => [branch]),
  );
}

function allTransformers(context: SetContext): Outage[] {
  const { elements } = context;
  const groups = circuitsOf(elements.grid).map(({ branches }) =>
    branches.map(({ id }) => elements.findBranch(id)).flatMap((found) => (isMiss(found) ? [] : found)),
  );
  return branchOutages(
    context,
    groups.filter((group) => group.some((branch) => !elements.network.branches[branch].isLine)),
  );
}

/** `S4` for the only shunt of a bus; else `S4-1` for a fixed one and `S4-SW1` for a switched one. */
function allShunts({ elements, content }: SetContext): Outage[] {
  const reader = new ChangeReader(elements, content);
  return elements.network.buses.flatMap(({ id: bus }, index) =>
    reader.shuntsAt(index).map(({ id, kind }, _, { length }) => ({
      name: length === 1 ? `S${bus}` : `S${bus}-${kind === 'switched' ? 'SW' : ''}${id}`,
      branches: [],
      generators: [],
      changes: reader.read({ shunts: [{ bus, kind, id, keep: 0, addMvar: 0 }] }, () => {}),
    })),
  );
}

/** One for each asset that may be built, since the states are fixed before the plan is. */
function newAssets({ content }: SetContext): Outage[] {
  const { network, candidates, autoCandidates } = content;
  const sites = autoCandidates
    ? [...network.buses.keys()]
        .filter((bus) => isMonitored(content, bus) && !autoCandidates.exclude?.includes(bus))
        .flatMap((bus) => autoCandidates.types.map(({ type }) => ({ bus, type })))
    : candidates;
  return sites.map(({ bus, type }) => ({
    name: `new ${type} at ${referenceTo(network.buses[bus])}`,
    branches: [],
    generators: [],
    changes: { asset: { bus, type } },
  }));
}

const SETS: Record<SetName, (context: SetContext) => Outage[]> = {
  none: () => [],
  'all-lines': allLines,
  'all-lines-and-generators': (context) => [...allLines(context), ...generatorOutages(context)],
  'all-branches': (context) =>
    branchOutages(
      context,
      context.content.network.branches.map((_, branch) => [branch]),
    ),
  'all-transformers': allTransformers,
  'all-generators': generatorOutages,
  'all-shunts': allShunts,
  'new-assets': newAssets,
};

export function outagesOfSet(context: SetContext): Outage[] {
  const { reading, path, name } = context;
  const outages = SETS[name](context);
  if (outages.length === 0 && ['all-transformers', 'all-shunts', 'new-assets'].includes(name))
    reading.warn(path, `${name} finds none`);
  return outages;
}
