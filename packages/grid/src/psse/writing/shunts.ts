import type { Admittance, GridBus, GridSwitchedShunt } from '../../grid.js';
import { append } from '../../groups.js';
import { SHUNT_BLOCKS } from '../layouts.js';
import { freeLabel } from './raw-names.js';
import { busNumber, NEGLIGIBLE_POWER, type RawWriting, type SectionWriter, scaledTo } from './raw-writing.js';
import { numberIn, type Values } from './record-formats.js';
import { shuntsLeftOver } from './transformers.js';

const MAX_STEPS_IN_A_BLOCK = 9;
const isInService = (shunt: Values) => numberIn(shunt, 'STAT', 1) !== 0;

/** A range without steps becomes a locked shunt with a block for each side. */
function switchedShuntsOf({ switchedShunts, shuntRange, shuntMvar }: GridBus): GridSwitchedShunt[] {
  if (switchedShunts || !shuntRange) return switchedShunts ?? [];
  const { minMvar, maxMvar } = shuntRange;
  const fixedMvar = Math.min(Math.max(0, minMvar), maxMvar);
  const blocks = [minMvar, maxMvar].map((mvar) => ({ steps: 1, stepMvar: mvar - fixedMvar }));
  return [{ id: '1', initialMvar: shuntMvar - fixedMvar, blocks }];
}

/** Before revision 35, a bus has one switched shunt at most. */
function switchedAtMost({ revision }: RawWriting): number {
  return revision >= 35 ? Infinity : 1;
}

export const writeFixedShunts: SectionWriter = (raw) => {
  const sources = raw.source.byBus('fixed shunt', 'fixedShunt');
  const ofTransformers = new Map<number, Admittance[]>();
  for (const { bus, shunt } of shuntsLeftOver(raw)) append(ofTransformers, bus, shunt);
  return raw.buses.flatMap((bus) => {
    const shunts = (sources.get(bus.id) ?? []).map((shunt) => ({ ...shunt }));
    const taken = new Set(shunts.map(({ ID = 1 }) => String(ID).toUpperCase()));
    const switched = switchedShuntsOf(bus);
    const totals = {
      GL: bus.shuntMw,
      BL: switched.reduce((rest, one) => rest - one.initialMvar, bus.shuntMvar),
    };
    if (!shunts.some(isInService) && Math.hypot(totals.GL, totals.BL) > NEGLIGIBLE_POWER)
      shunts.push({ ID: freeLabel('1', taken) });
    const inService = shunts.filter(isInService);
    for (const [name, total] of Object.entries(totals)) {
      const parts = inService.map((shunt) => numberIn(shunt, name));
      for (const [k, value] of scaledTo(total, parts).entries()) inService[k][name] = value;
    }
    for (const { id, initialMvar } of switched.slice(switchedAtMost(raw))) {
      raw.findings.count('switched shunts after the first at a bus become fixed ones', `${bus.id}-${id}`);
      shunts.push({ ID: freeLabel(id, taken), BL: initialMvar });
    }
    for (const { g, b } of ofTransformers.get(bus.id) ?? [])
      shunts.push({ ID: freeLabel('TR', taken), GL: g * raw.grid.baseMva, BL: b * raw.grid.baseMva });
    return shunts.map((shunt) => raw.formats.fixedShunt.write({ ...shunt, I: busNumber(raw, bus.id) }));
  });
};

export const writeSwitchedShunts: SectionWriter = (raw) => {
  const sourcesAt = raw.source.byBus('switched shunt', 'switchedShunt');
  return raw.buses.flatMap((bus) => {
    const sources = sourcesAt.get(bus.id) ?? [];
    const inService = switchedShuntsOf(bus).map((shunt, k) => {
      const source = sources.filter(isInService).at(k);
      return {
        ...source,
        ID: shunt.id,
        BINIT: shunt.initialMvar,
        ...controlOf(shunt, source, bus, raw),
        ...blocksOf(shunt, bus, raw),
      };
    });
    const taken = new Set<string>();
    return [...inService, ...sources.filter((one) => !isInService(one))]
      .slice(0, switchedAtMost(raw))
      .map((shunt: Values) =>
        raw.formats.switchedShunt.write({
          ...shunt,
          I: busNumber(raw, bus.id),
          ID: freeLabel(String(shunt.ID ?? 1), taken),
        }),
      );
  });
};

function controlOf(
  { control }: GridSwitchedShunt,
  source: Values | undefined,
  bus: GridBus,
  raw: RawWriting,
): Values {
  // Modes above 2 follow another device, which a grid does not model.
  const mode = numberIn(source, 'MODSW');
  if (!control) return { MODSW: mode > 2 && !raw.isSolved ? mode : 0 };
  const { isContinuous, vmHigh, vmLow, regulatedBus } = control;
  const SWREG = regulatedBus === bus.id ? 0 : busNumber(raw, regulatedBus);
  return { MODSW: isContinuous ? 2 : 1, VSWHI: vmHigh, VSWLO: vmLow, SWREG };
}

/** Reactors come first. Where eight blocks of nine steps do not suffice, each sign gets nine equal steps. */
function blocksOf(shunt: GridSwitchedShunt, bus: GridBus, { findings }: RawWriting): Values {
  const sides = [-1, 1].map((sign) =>
    shunt.blocks.filter(({ steps, stepMvar }) => steps * stepMvar * sign > 0),
  );
  const needed = sides.flat().reduce((sum, { steps }) => sum + Math.ceil(steps / MAX_STEPS_IN_A_BLOCK), 0);
  let blocks: GridSwitchedShunt['blocks'] = [];
  if (needed > SHUNT_BLOCKS.length) {
    findings.count('switched shunts with more steps than RAW allows get fewer', `${bus.id}-${shunt.id}`);
    blocks = sides
      .map((side) => side.reduce((mvar, { steps, stepMvar }) => mvar + steps * stepMvar, 0))
      .filter(Boolean)
      .map((mvar) => ({ steps: MAX_STEPS_IN_A_BLOCK, stepMvar: mvar / MAX_STEPS_IN_A_BLOCK }));
  } else {
    for (const { steps, stepMvar } of sides.flat())
      for (let left = steps; left > 0; left -= MAX_STEPS_IN_A_BLOCK)
        blocks.push({ steps: Math.min(left, MAX_STEPS_IN_A_BLOCK), stepMvar });
  }
  return Object.fromEntries(
    SHUNT_BLOCKS.flatMap((k) => [
      [`S${k}`, 1],
      [`N${k}`, blocks[k - 1]?.steps],
      [`B${k}`, blocks[k - 1]?.stepMvar],
    ]),
  );
}
