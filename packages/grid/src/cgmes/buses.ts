import type { GridBus } from '../grid.js';
import type { CgmesCase } from './cgmes-case.js';
import { type CimObject, compareText, isBoundaryFile } from './cim-model.js';

import { voltageLimitsOf } from './limits.js';
import { containersOf, groupTerminals } from './nodes.js';

/** A bus for each node that has a terminal, at the voltage that SV gives it. */
export function readBuses(cgmes: CgmesCase): void {
  const { model, findings } = cgmes;
  const regions = model
    .all('GeographicalRegion')
    .filter(({ source }) => !isBoundaryFile(source))
    .sort((a, b) => compareText(a.name, b.name));
  const areas = new Map(regions.map((region, index) => [region, index + 1]));
  const groups = [...groupTerminals(model, findings)].sort(([a], [b]) => compareText(a.id, b.id));
  for (const [node, terminals] of groups) {
    const containers = containersOf(node);
    const level = containers.find(({ kind }) => kind === 'VoltageLevel');
    const baseKv = baseKvOf(node, level, terminals);
    const state = node.referrers('SvVoltage', 'TopologicalNode').findLast((voltage) => voltage.optional('v'));

    const area = containers.map((container) => areas.get(container)).find(Boolean);
    const bus = cgmes.addBus(node, {
      baseKv,
      vm: (state?.number('v') ?? baseKv) / baseKv,
      vaDeg: withinHalfTurn(state?.optional('angle') ?? 0),
      ...voltageLimitsOf(level, terminals, baseKv),
      ...(area && { area }),
    });
    cgmes.attach(bus, node, terminals);
    if (state) cgmes.solved.add(bus);
  }
}

/** Some solvers write −3° as 357°. */
const withinHalfTurn = (degrees: number) => degrees - 360 * Math.round(degrees / 360);

/** A boundary's ConnectivityNode has no voltage level, and takes the base voltage of what is connected to it. */
function baseKvOf(node: CimObject, level: CimObject | undefined, terminals: CimObject[]): GridBus['baseKv'] {
  const base =
    node.find('BaseVoltage') ??
    level?.find('BaseVoltage') ??
    terminals
      .flatMap((end) => [
        end.follow('ConductingEquipment'),
        ...end.referrers('PowerTransformerEnd', 'Terminal'),
      ])
      .map((equipment) => equipment.find('BaseVoltage'))
      .find(Boolean);
  return (base ?? node.follow('BaseVoltage')).positive('nominalVoltage');
}
