import type { GridBus, GridGenerator } from '../grid.js';
import type { GridDraft } from '../reading/grid-draft.js';
import { SHUNT_BLOCKS } from './layouts.js';
import { type RecordReader, reactiveShare, uniqueLabel } from './raw-case.js';

/** PSS/E's default for the limits of a machine, in MW or Mvar. */
const DEFAULT_LIMIT = 9999;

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
    },
    record.line,
  );
};

export const readLoad: RecordReader = (record, { draft, layouts }) => {
  const bus = draft.bus(record.as(layouts.load).bus('I'), record.line);
  if (!record.isInService()) return;
  const [pl, ql, ip, iq, yp, yq] = ['PL', 'QL', 'IP', 'IQ', 'YP', 'YQ'].map((field) =>
    record.number(field, 0),
  );
  const vm = bus.vm > 0 ? bus.vm : 1;
  bus.loadMw += pl + ip * vm + yp * vm * vm;
  // YQ is a susceptance: negative for an inductive load.
  bus.loadMvar += ql + iq * vm - yq * vm * vm;
  if (ip || iq || yp || yq)
    draft.findings.count(
      "loads of constant current or admittance become constant power at the file's voltage",
      `${bus.id}-${record.text('ID') ?? 1}`,
      record.line,
    );
  const generation = { bus: bus.id, pMw: record.number('DGENP', 0), qMvar: record.number('DGENQ', 0) };
  if (record.number('DGENF', 0) > 0 && (generation.pMw || generation.qMvar))
    draft.addInjection(generation, record.line);
};

export const readFixedShunt: RecordReader = (record, { draft, layouts }) => {
  const bus = draft.bus(record.as(layouts.fixedShunt).bus('I'), record.line);
  if (!record.isInService()) return;
  bus.shuntMw += record.number('GL', 0);
  bus.shuntMvar += record.number('BL', 0);
};

/** Fixed shunts come first in every revision, so the range starts from their sum. */
export const readSwitchedShunt: RecordReader = (record, { draft, layouts }) => {
  const bus = draft.bus(record.as(layouts.switchedShunt).bus('I'), record.line);
  if (!record.isInService()) return;
  let [reactorMvar, capacitorMvar] = [0, 0];
  for (const block of SHUNT_BLOCKS) {
    const mvar = record.number(`N${block}`, 0) * record.number(`B${block}`, 0);
    if (mvar === 0) break;
    if (record.number(`S${block}`, 1) === 0) continue;
    if (mvar < 0) reactorMvar += mvar;
    else capacitorMvar += mvar;
  }
  const initialMvar = record.number('BINIT', 0);
  bus.shuntRange ??= { minMvar: bus.shuntMvar, maxMvar: bus.shuntMvar };
  bus.shuntRange.minMvar += Math.min(reactorMvar, initialMvar);
  bus.shuntRange.maxMvar += Math.max(capacitorMvar, initialMvar);
  bus.shuntMvar += initialMvar;
  if (record.code('MODSW', 1, 0, 6) !== 0)
    draft.findings.count(
      'switched shunts keep their initial value unless a study controls them',
      bus.id,
      record.line,
    );
};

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
  // Wind machines: mode 2 takes its Q limits from a power factor, and mode 3 its Q.
  const windMode = record.number('WMOD', 0);
  if (windMode >= 1 && windMode <= 3) generator.fuel = 'wind';
  if (windMode === 2 || windMode === 3) {
    const mvar = generator.pMw * reactiveShare(record, 'WPF');
    if (windMode === 2) Object.assign(generator, { qMinMvar: -Math.abs(mvar), qMaxMvar: Math.abs(mvar) });
    else Object.assign(generator, { qMvar: mvar, qMinMvar: mvar, qMaxMvar: mvar });
  }
  draft.addGenerator(generator, record.line);

  if (!generator.inService) return;
  const note = (message: string) => draft.findings.count(message, generator.id, record.line);
  if (bus.type === 'pq') note('generators at a bus of type 1 inject their P and Q');
  else if (![0, bus.id].includes(record.number('IREG', 0)))
    note('generators that regulate a remote bus hold their own bus at VS instead');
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

/** A STATCOM is a generator of reactive power alone. A series element would redirect flows, and is refused. */
export const readFacts: RecordReader = (record, { draft, layouts }) => {
  if (record.as(layouts.facts).number('MODE', 1) === 0) return;
  if (record.number('J', 0) !== 0)
    record.refuse('series FACTS devices are not supported; set MODE to 0 to leave this one out');
  const bus = draft.bus(record.bus('I'), record.line);
  const label = `FACTS${draft.count(`FACTS ${bus.id}`)}`;
  const generator = {
    ...idleSource(bus, label, 0, record.number('SHMX', DEFAULT_LIMIT), draft),
    vmSet: record.number('VSET', 1),
  };
  draft.addGenerator(generator, record.line);
  if (bus.type === 'pq') bus.type = 'pv';
  draft.findings.count(
    'STATCOMs become generators without active power that hold their own bus at VSET',
    generator.id,
    record.line,
  );
};
