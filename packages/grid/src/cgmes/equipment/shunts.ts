import type { GridSwitchedShunt } from '../../grid.js';
import { GRID_SETTINGS } from '../../settings.js';
import type { CgmesCase, End } from '../cgmes-case.js';
import type { CimObject } from '../cim-model.js';
import { CLASSES } from '../classes.js';
import { isInService } from '../terminals.js';
import { bandOf, voltageTargetOf } from './regulation.js';

/** So many equal sections, in siemens each. */
interface Block {
  sections: number;
  g: number;
  b: number;
}

/** Comes after the branches, since a bus's range includes the charging of lines that are open at their far end. */
export function readShunts(cgmes: CgmesCase): void {
  for (const [shunt, end] of cgmes.atBuses(CLASSES.shunts)) {
    const { bus, isOn } = end;
    if (!isInService(shunt)) continue;
    const [blocks, kvSquared] = [blocksOf(shunt), bus.baseKv ** 2];
    const { g, b } = switchedIn(blocks, isOn ? sectionsOf(shunt, blocks, end) : 0);
    bus.shuntMw += g * kvSquared;
    bus.shuntMvar += b * kvSquared;
    if (shunt.kind === 'EquivalentShunt') continue;
    const target = isOn && voltageTargetOf(cgmes, shunt, bus);
    bus.switchedShunts ??= [];
    bus.switchedShunts.push({
      id: String(bus.switchedShunts.length + 1),
      initialMvar: b * kvSquared,
      blocks: blocks.map(({ sections, b: step }) => ({ steps: sections, stepMvar: step * kvSquared })),
      ...(target && { control: { ...bandOf(target), isContinuous: false } }),
    });
  }
  for (const bus of cgmes.draft.grid.buses) {
    const { switchedShunts = [], shuntMvar } = bus;
    const reach = (sign: number) =>
      switchedShunts.reduce((sum, shunt) => sum + travel(shunt, sign), shuntMvar);
    if (shuntMvar !== 0 || switchedShunts.length > 0)
      bus.shuntRange = { minMvar: reach(-1), maxMvar: reach(1) };
  }
}

/** From where it stands to all its reactors (−1) or capacitors (1), in Mvar. */
function travel({ blocks, initialMvar }: GridSwitchedShunt, sign: number): number {
  const own = blocks.filter(({ stepMvar }) => Math.sign(stepMvar) === sign);
  return own.reduce((sum, { steps, stepMvar }) => sum + steps * stepMvar, 0) - initialMvar;
}

/** Those of SV, and then those of SSH. */
function statedSections(shunt: CimObject): number[] {
  const [solved] = shunt.referrers('SvShuntCompensatorSections', 'ShuntCompensator');
  const scheduled = shunt.optional('sections') ?? shunt.optional('normalSections') ?? 1;
  return [solved?.optional('sections') ?? scheduled, scheduled];
}

/** Some exporters write 1 into SV for any shunt that is on. Their own flow then agrees with SSH. */
function sectionsOf(shunt: CimObject, blocks: Block[], { terminal, bus }: End): number {
  const [solved, scheduled] = statedSections(shunt);
  const q = terminal.referrers('SvPowerFlow', 'Terminal')[0]?.optional('q');
  if (q === undefined) return solved;
  const misfit = (sections: number) =>
    Math.abs(q + switchedIn(blocks, sections).b * (bus.vm * bus.baseKv) ** 2);
  return misfit(scheduled) < misfit(solved) ? scheduled : solved;
}

function blocksOf(shunt: CimObject): Block[] {
  const single = (data: CimObject) => ({ sections: 1, g: data.optional('g') ?? 0, b: data.number('b') });
  if (shunt.kind === 'EquivalentShunt') return [single(shunt)];
  if (shunt.kind === 'NonlinearShuntCompensator') {
    const points = shunt.referrers('NonlinearShuntCompensatorPoint', 'NonlinearShuntCompensator');
    if (points.length === 0) shunt.refuse('has no NonlinearShuntCompensatorPoint');
    return points.toSorted((a, b) => a.number('sectionNumber') - b.number('sectionNumber')).map(single);
  }
  const sections = Math.max(shunt.optional('maximumSections') ?? 1, ...statedSections(shunt).map(Math.ceil));
  const { maxSteps } = GRID_SETTINGS.cgmes;
  if (sections > maxSteps) shunt.refuse(`has more than the limit of ${maxSteps} sections`);
  return [{ sections, g: shunt.optional('gPerSection') ?? 0, b: shunt.number('bPerSection') }];
}

/** The sum of the first sections. A solver may leave a part of one. */
function switchedIn(blocks: Block[], sections: number): { g: number; b: number } {
  const sum = { g: 0, b: 0 };
  let left = Math.max(sections, 0);
  for (const block of blocks) {
    const taken = Math.min(left, block.sections);
    [sum.g, sum.b, left] = [sum.g + taken * block.g, sum.b + taken * block.b, left - taken];
  }
  return sum;
}
