import type { GridBus } from '../grid.js';
import { append } from '../groups.js';
import type { CgmesCase } from './cgmes-case.js';
import { DisjointSets } from './disjoint-sets.js';
import type { Unit } from './equipment/generators.js';

/** Gives each live island a slack, makes PV buses of those that regulate, and marks dead islands as isolated. */
export function assignBusTypes(cgmes: CgmesCase, units: Unit[]): void {
  const { buses, branches, fixedInjections } = cgmes.draft.grid;
  const islands = new DisjointSets<number>();
  for (const { from, to, inService } of branches) if (inService) islands.join(from, to);
  const [busesOf, unitsOf] = [new Map<number, GridBus[]>(), new Map<number, Unit[]>()];
  for (const bus of buses) append(busesOf, islands.root(bus.id), bus);
  for (const unit of units) if (unit.generator.inService) append(unitsOf, islands.root(unit.bus.id), unit);
  const references = new Set(
    cgmes.model.all('TopologicalIsland').map((island) => cgmes.busAt(island.find('AngleRefTopologicalNode'))),
  );
  const injected = new Set(fixedInjections.map(({ bus }) => bus));
  const isSolved = (members: GridBus[]) => members.some((bus) => cgmes.solved.has(bus));

  for (const [island, members] of busesOf) {
    const own = unitsOf.get(island) ?? [];
    const isDead =
      own.length === 0 || (!isSolved(members) && (cgmes.solved.size > 0 || members.length === 1));
    if (!isDead || busesOf.size === 1) {
      holdVoltages(own, slackOf(own, references));
      continue;
    }
    for (const bus of members) {
      bus.type = 'isolated';
      const generates = own.some((unit) => unit.bus === bus && unit.generator.pMw !== 0);
      if (bus.loadMw !== 0 || injected.has(bus.id) || generates)
        cgmes.findings.count(
          'buses in dead islands are left out, with their load and generation',
          bus.name ?? bus.id,
        );
    }
  }
  const isLive = (id: number) => cgmes.draft.bus(id, undefined).type !== 'isolated';
  for (const branch of branches) branch.inService &&= isLive(branch.from);
  for (const { generator } of units) generator.inService &&= isLive(generator.bus);
}

/** By referencePriority; else at SV's angle reference; else the largest unit, among those that regulate if any does. */
function slackOf(units: Unit[], references: Set<GridBus | undefined>): Unit | undefined {
  const priority = ({ referencePriority }: Unit) => (referencePriority > 0 ? referencePriority : Infinity);
  return units.toSorted(
    (a, b) =>
      priority(a) - priority(b) ||
      Number(references.has(b.bus)) - Number(references.has(a.bus)) ||
      Number(b.regulates) - Number(a.regulates) ||
      b.generator.pMaxMw - a.generator.pMaxMw ||
      0,
  )[0];
}

/** A unit whose control is off has no range, so that it keeps its Q beside one that regulates, and in a study. */
function holdVoltages(units: Unit[], slack: Unit | undefined): void {
  const leaders = new Map<GridBus, Unit>();
  for (const unit of units) if (unit.regulates) leaders.set(unit.bus, unit);
  if (slack && !leaders.has(slack.bus)) leaders.set(slack.bus, slack);
  for (const bus of leaders.keys()) bus.type = bus === slack?.bus ? 'slack' : 'pv';
  for (const unit of units) {
    const leader = leaders.get(unit.bus);
    if (unit.regulates || unit === leader) continue;
    const { generator } = unit;
    [generator.qMinMvar, generator.qMaxMvar] = [generator.qMvar, generator.qMvar];
    if (!leader) continue;
    const { vmSet, regulatedBus, reactiveSharePercent } = leader.generator;
    Object.assign(
      generator,
      { vmSet },
      regulatedBus && { regulatedBus },
      reactiveSharePercent && { reactiveSharePercent },
    );
  }
}
