import type { Coordinates, GridBus } from '../grid.js';
import { append } from '../groups.js';
import type { CgmesCase } from './cgmes-case.js';
import type { CimObject } from './cim-model.js';
import { containersOf } from './nodes.js';
import { terminalsOf } from './terminals.js';

/** Places the buses of each substation by GL: at its own location, that of its equipment, or where its lines end. */
export function locateBuses(cgmes: CgmesCase): void {
  if (cgmes.model.all('PositionPoint').length === 0) return;
  const sites = new Map<CimObject, { bus: GridBus; containers: CimObject[]; terminals: CimObject[] }[]>();
  for (const [bus, { node, terminals }] of cgmes.nodes) {
    const containers = containersOf(node).filter(
      ({ kind }) => kind === 'Substation' || kind === 'VoltageLevel',
    );
    append(sites, containers.at(-1) ?? node, { bus, containers, terminals });
  }
  for (const members of sites.values()) {
    const terminals = members.flatMap((member) => member.terminals);
    const lineEnds = terminals.filter((terminal) => equipmentOf(terminal).kind === 'ACLineSegment');
    const equipment = terminals.map(equipmentOf).filter(({ kind }) => kind !== 'ACLineSegment');
    const place =
      [...members.flatMap(({ containers }) => containers), ...equipment]
        .map((resource) => pointsOf(cgmes, resource)[0])
        .find(Boolean) ?? meetingPoint(cgmes, lineEnds);
    if (place) for (const { bus } of members) bus.coordinates = place;
  }
}

const equipmentOf = (terminal: CimObject) => terminal.follow('ConductingEquipment');

/** Positions are text in CIM, and no fault in them should keep a grid from being computed. */
function pointsOf({ findings }: CgmesCase, resource: CimObject): Coordinates[] {
  const location = resource.referrers('Location', 'PowerSystemResources')[0] ?? resource.find('Location');
  const read = (point: CimObject, property: string) => Number(point.text(property)?.replace(',', '.'));
  const points = (location?.referrers('PositionPoint', 'Location') ?? [])
    .toSorted((a, b) => read(a, 'sequenceNumber') - read(b, 'sequenceNumber') || 0)
    .map((point) => ({ latitude: read(point, 'yPosition'), longitude: read(point, 'xPosition') }))
    .filter(({ latitude, longitude }) => latitude !== 0 || longitude !== 0);
  if (points.every(({ latitude, longitude }) => Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180))
    return points;
  findings.count('positions that are not in degrees of longitude and latitude are left out', resource.name);
  return [];
}

/** A route may be drawn in either direction, so the end that lies nearest to an end of each other route is taken. */
function meetingPoint(cgmes: CgmesCase, lineEnds: CimObject[]): Coordinates | undefined {
  const routes = lineEnds.flatMap((terminal) => {
    const line = equipmentOf(terminal);
    const [own, container] = [pointsOf(cgmes, line), line.find('EquipmentContainer')];
    const points = own.length === 0 && container?.kind === 'Line' ? pointsOf(cgmes, container) : own;
    if (points.length === 0) return [];
    const ends = [points[0], points[points.length - 1]];
    return [terminalsOf(line)[0] === terminal ? ends : ends.reverse()];
  });
  const apart = (a: Coordinates, b: Coordinates) =>
    Math.hypot(a.latitude - b.latitude, a.longitude - b.longitude);
  const spread = (point: Coordinates) =>
    routes.reduce((sum, [near, far]) => sum + Math.min(apart(point, near), apart(point, far)), 0);
  return routes[0]?.toSorted((a, b) => spread(a) - spread(b))[0];
}
