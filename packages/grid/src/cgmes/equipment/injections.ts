import type { GridBus } from '../../grid.js';
import type { CgmesCase, End } from '../cgmes-case.js';
import type { CimObject } from '../cim-model.js';
import { CLASSES } from '../classes.js';
import { isBoundary } from '../nodes.js';
import { isPlausible } from './regulation.js';

/** What an element takes from the grid according to SSH, in MW and Mvar. CGMES counts every injection as a load. */
export function consumptionOf(
  cgmes: CgmesCase,
  equipment: CimObject,
  { terminal, isOn }: End,
): { p: number; q: number } {
  const [solved] = terminal.referrers('SvPowerFlow', 'Terminal');
  const part = (short: string, long: string) =>
    equipment.optional(short) ?? equipment.optional(long) ?? solved?.optional(short);
  const [p, q] = [part('p', 'activePower'), part('q', 'reactivePower')];
  if (isOn && p === undefined && q === undefined && equipment.kind !== 'StaticVarCompensator')
    cgmes.findings.count('elements that the SSH profile gives no p and q have 0', equipment.name);
  return { p: p ?? 0, q: q ?? 0 };
}

export function inject(cgmes: CgmesCase, bus: GridBus, { p, q }: { p: number; q: number }): void {
  if (p !== 0 || q !== 0) cgmes.draft.addInjection({ bus: bus.id, pMw: 0 - p, qMvar: 0 - q }, undefined);
}

/** An equivalent or a source that holds its voltage is a generator. */
export function ownTargetKv(equipment: CimObject, { baseKv }: GridBus): number | undefined {
  const regulates = equipment.flag('regulationCapability') && equipment.flag('regulationStatus');
  const kv = equipment.optional(regulates ? 'regulationTarget' : 'voltageMagnitude') ?? 0;
  return isPlausible(kv / baseKv) ? kv : undefined;
}

/** The equivalents and sources, less those that stand for a neighbour whose own grid is in the model. */
export function* equivalentsInUse(cgmes: CgmesCase): Generator<[CimObject, End]> {
  for (const [equipment, end] of cgmes.atBuses(CLASSES.injections))
    if (equipment.kind !== 'EquivalentInjection' || !joinsTwoGrids(cgmes, end.bus)) yield [equipment, end];
}

/** Each operator ends its half of a tie line in an injection. One operator's parallel lines share theirs. */
function joinsTwoGrids(cgmes: CgmesCase, bus: GridBus): boolean {
  const place = cgmes.nodes.get(bus);
  if (!place || !isBoundary(place.node)) return false;
  const equipment = place.terminals.map((terminal) => terminal.follow('ConductingEquipment'));
  const halves = equipment.filter(({ kind }) => BRANCHES.has(kind));
  const equivalents = equipment.filter(({ kind }) => kind === 'EquivalentInjection');
  return (
    new Set(halves.map(({ source }) => source)).size > 1 || (halves.length > 1 && equivalents.length > 1)
  );
}

const BRANCHES = new Set([...CLASSES.lines, ...CLASSES.switches, ...CLASSES.transformers]);

export function readFixedInjections(cgmes: CgmesCase): void {
  for (const [equipment, end] of equivalentsInUse(cgmes))
    if (end.isOn && !ownTargetKv(equipment, end.bus))
      inject(cgmes, end.bus, consumptionOf(cgmes, equipment, end));
}
