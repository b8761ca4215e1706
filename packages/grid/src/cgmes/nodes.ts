import { append } from '../groups.js';
import type { Findings } from '../reading/findings.js';
import { type CimModel, type CimObject, isBoundaryFile } from './cim-model.js';
import { CLASSES } from './classes.js';
import { DisjointSets } from './disjoint-sets.js';
import { isClosed, terminalsOf } from './terminals.js';

/**
 * The terminals at each node that becomes a bus. That is the TopologicalNode of TP. Where TP gives none, it is the
 * ConnectivityNodes that closed switches join, which one of them stands for.
 */
export function groupTerminals(model: CimModel, findings: Findings): Map<CimObject, CimObject[]> {
  const joined = joinBySwitches(model);
  const standIns = new Map<CimObject, CimObject>();
  const hasBusbar = (node: CimObject) =>
    node
      .referrers('Terminal', 'ConnectivityNode')
      .some((terminal) => terminal.find('ConductingEquipment')?.kind === 'BusbarSection');
  for (const node of model.all('ConnectivityNode')) {
    const before = standIns.get(joined.root(node));
    if (!before || (hasBusbar(node) && !hasBusbar(before))) standIns.set(joined.root(node), node);
  }

  const groups = new Map<CimObject, CimObject[]>();
  for (const terminal of model.all('Terminal')) {
    const point = terminal.find('ConnectivityNode');
    const node =
      terminal.find('TopologicalNode') ??
      point?.find('TopologicalNode') ??
      (point && standIns.get(joined.root(point)));
    if (node && terminal.find('ConductingEquipment')) append(groups, node, terminal);
  }
  for (const [node, terminals] of groups) {
    const points = terminals
      .filter(carriesPower)
      .flatMap((terminal) => terminal.find('ConnectivityNode') ?? []);
    if (new Set(points.map((point) => joined.root(point))).size > 1)
      findings.count('nodes that TP joins are one bus, though the switches of SSH part them', node.name);
  }
  return groups;
}

function joinBySwitches(model: CimModel): DisjointSets<CimObject> {
  const joined = new DisjointSets<CimObject>();
  for (const device of model.all(...CLASSES.switches).filter(isClosed)) {
    const [first, second] = terminalsOf(device).map((terminal) => terminal.find('ConnectivityNode'));
    if (first && second) joined.join(first, second);
  }
  return joined;
}

function carriesPower(terminal: CimObject): boolean {
  const { kind } = terminal.follow('ConductingEquipment');
  return terminal.flag('connected') !== false && POWERED.has(kind);
}

const POWERED = new Set([...CLASSES.lines, ...CLASSES.transformers, ...CLASSES.loads, ...CLASSES.generators]);

/** Whether tie lines of two operators may meet at this node. */
export function isBoundary(node: CimObject): boolean {
  return [node, ...node.referrers('ConnectivityNode', 'TopologicalNode')].some(
    (point) =>
      point.flag('boundaryPoint') ||
      point.referrers('BoundaryPoint', 'ConnectivityNode').length > 0 ||
      isBoundaryFile(point.source),
  );
}

/** The containers of a node from the inside out: bay, voltage level, substation, region and so on. */
export function containersOf(node: CimObject): CimObject[] {
  const containers: CimObject[] = [];
  const [point] = node.referrers('ConnectivityNode', 'TopologicalNode');
  let next = node.find('ConnectivityNodeContainer') ?? point?.find('ConnectivityNodeContainer');
  while (next && !containers.includes(next)) {
    containers.push(next);
    next = next.find('VoltageLevel') ?? next.find('Substation') ?? next.find('Region');
  }
  return containers;
}
