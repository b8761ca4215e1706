import type { GridBus, GridGenerator, GridSwitchedShunt } from '../grid.js';
import type { GridDraft } from '../reading/grid-draft.js';
import { SHUNT_BLOCKS } from './layouts.js';
import { type RecordReader, reactiveShare, uniqueLabel } from './raw-case.js';
import type { RawRecord } from './records.js';
import { regulationOf, remoteBus } from './regulation.js';

/** PSS/E's default for the limits of a machine, in MW or Mvar. */
export const DEFAULT_LIMIT = 9999;
/** PSS/E allows a block 9 steps; other writers give it more. */
const MAX_BLOCK_STEPS = 1000;

export const readBus: RecordReader = (record, { draft, layouts }) => {
  const name = record.as(layouts.bus).text('NAME');
  draft.addBus(
    {
      id: record.number('I'),
      ...(name ? { name } : {}),
      type: draft.busType(record.number('IDE', 1), record.number('I'), record.line),
      loadMw: 0,
      loadMvar: 0,
      shuntMw: record.number('GL', 0),
      shuntMvar: record.number('BL', 0),
      vm: record.number('VM', 1),
      vaDeg: record.number('VA', 0),
      vmMin: record.number('NVLO', 0.9),
      vmMax: record.number('NVHI', 1.1),
      baseKv: record.number('BASKV', 0),
      area: record.number('AREA', 1),
      zone: record.number('ZONE', 1),
      owner: record.number('OWNER', 1),
    },
    record.line,
  );
};

export const readLoad: RecordReader = (record, { draft, layouts }) => {
  const bus = draft.bus(record.as(layouts.load).bus('I'), record.line);
  const part = { id: record.text('ID') ?? '1', mw: 0, mvar: 0 };
  bus.loads ??= [];
  bus.loads.push(part);
  if (!record.isInService()) return;
  const [pl, ql, ip, iq, yp, yq] = ['PL', 'QL', 'IP', 'IQ', 'YP', 'YQ'].map((field) =>
    record.number(field, 0),
  );
  const vm = bus.vm > 0 ? bus.vm : 1;
  part.mw = pl + ip * vm + yp * vm * vm;
  // YQ is a susceptance: negative for an inductive load.
  part.mvar = ql + iq * vm - yq * vm * vm;
  bus.loadMw += part.mw;
  bus.loadMvar += part.mvar;
  if (ip || iq || yp || yq) {
    bus.voltageDependentLoad ??= { currentMw: 0, currentMvar: 0, admittanceMw: 0, admittanceMvar: 0 };
    bus.voltageDependentLoad.currentMw += ip;
    bus.voltageDependentLoad.currentMvar += iq;
    bus.voltageDependentLoad.admittanceMw += yp;
    bus.voltageDependentLoad.admittanceMvar -= yq;
  }
  const generation = { bus: bus.id, pMw: record.number('DGENP', 0), qMvar: record.number('DGENQ', 0) };
  if (record.number('DGENF', 0) > 0 && (generation.pMw || generation.qMvar))
    draft.addInjection(generation, record.line);
};

export const readFixedShunt: RecordReader = (record, { draft, layouts }) => {
  const bus = draft.bus(record.as(layouts.fixedShunt).bus('I'), record.line);
  const [mw, mvar] = ['GL', 'BL'].map((field) => (record.isInService() ? record.number(field, 0) : 0));
  bus.fixedShunts ??= [];
  bus.fixedShunts.push({ id: record.text('ID') ?? '1', mw, mvar });
  bus.shuntMw += mw;
  bus.shuntMvar += mvar;
};

/** Fixed shunts come first in every revision, so the range starts from their sum. */
export const readSwitchedShunt: RecordReader = (record, { draft, layouts }) => {
  const bus = draft.bus(record.as(layouts.switchedShunt).bus('I'), record.line);
  if (!record.isInService()) return;
  let [reactorMvar, capacitorMvar] = [0, 0];
  const blocks: GridSwitchedShunt['blocks'] = [];
  for (const block of SHUNT_BLOCKS) {
    const [steps, stepMvar] = [record.number(`N${block}`, 0), record.number(`B${block}`, 0)];
    const mvar = steps * stepMvar;
    if (mvar === 0) break;
    if (record.number(`S${block}`, 1) === 0) continue;
    const isCountable = Number.isInteger(steps) && steps > 0 && steps <= MAX_BLOCK_STEPS;
    blocks.push(isCountable ? { steps, stepMvar } : { steps: 1, stepMvar: mvar });
    if (mvar < 0) reactorMvar += mvar;
    else capacitorMvar += mvar;
  }
  const initialMvar = record.number('BINIT', 0);
  bus.shuntRange ??= { minMvar: bus.shuntMvar, maxMvar: bus.shuntMvar };
  bus.shuntRange.minMvar += Math.min(reactorMvar, initialMvar);
  bus.shuntRange.maxMvar += Math.max(capacitorMvar, initialMvar);
  bus.shuntMvar += initialMvar;
  bus.switchedShunts ??= [];
  const id = record.text('ID') ?? String(bus.switchedShunts.length + 1);
  const control = shuntControl(record, bus, draft);
  bus.switchedShunts.push({ id, initialMvar, blocks, ...(control && { control }) });
};

/** MODSW is 0 when locked, 1 for steps and 2 for continuous control of a voltage. The others follow another device. */
function shuntControl(record: RawRecord, bus: GridBus, draft: GridDraft): GridSwitchedShunt['control'] {
  const mode = record.code('MODSW', 1, 0, 6);
  if (mode === 0) return undefined;
  const [vmLow, vmHigh] = [record.number('VSWLO', 1), record.number('VSWHI', 1)];
  if (mode <= 2 && vmHigh > 0)
    return { regulatedBus: remoteBus(record, bus, draft) ?? bus.id, vmLow, vmHigh, isContinuous: mode === 2 };
  draft.findings.count(
    'switched shunts that regulate no voltage keep their initial value unless a study controls them',
    bus.id,
    record.line,
  );
}

export const readGenerator: RecordReader = (record, { draft, layouts }) => {
  const bus = draft.bus(record.as(layouts.generator).bus('I'), record.line);
  const ratingMva = record.number('MBASE', 0);
  const generator: GridGenerator = {
    id: `${bus.id}-${uniqueLabel(record, 'ID', [bus.id], draft)}`,
    bus: bus.id,
    inService: record.isInService(),
    pMw: record.number('PG', 0),
    pMinMw: record.number('PB', -DEFAULT_LIMIT),
    pMaxMw: record.number('PT', DEFAULT_LIMIT),
    qMvar: record.number('QG', 0),
    qMinMvar: record.number('QB', -DEFAULT_LIMIT),
    qMaxMvar: record.number('QT', DEFAULT_LIMIT),
    vmSet: record.number('VS', 1),
    ratingMva: ratingMva > 0 ? ratingMva : draft.grid.baseMva,
  };
  // Mode 2 takes its Q limits from a power factor, and modes 3 and 4 (an infeed) their Q.
  const mode = record.number('WMOD', 0);
  if (mode >= 1 && mode <= 3) generator.fuel = 'wind';
  if (mode >= 2 && mode <= 4) {
    const keepsQ = mode === 4 && record.number('WPF', 0) === 0;
    const mvar = keepsQ ? generator.qMvar : generator.pMw * reactiveShare(record, 'WPF');
    if (mode === 2) Object.assign(generator, { qMinMvar: -Math.abs(mvar), qMaxMvar: Math.abs(mvar) });
    else Object.assign(generator, { qMvar: mvar, qMinMvar: mvar, qMaxMvar: mvar, hasFixedQ: true });
  }
  if (generator.inService && bus.type === 'pq')
    draft.findings.count('generators at a bus of type 1 inject their P and Q', generator.id, record.line);
  else if (generator.inService) Object.assign(generator, regulationOf(record, bus, draft));
  draft.addGenerator(generator, record.line);
};

/** A source at a bus that makes no active power to start with. */
export function idleSource(
  bus: GridBus,
  label: string,
  limitMw: number,
  limitMvar: number,
  draft: GridDraft,
): GridGenerator {
  return {
    id: `${bus.id}-${label}`,
    bus: bus.id,
    inService: true,
    pMw: 0,
    pMinMw: 0 - limitMw,
    pMaxMw: limitMw,
    qMvar: 0,
    qMinMvar: -limitMvar,
    qMaxMvar: limitMvar,
    vmSet: bus.vm,
    ratingMva: draft.grid.baseMva,
  };
}
