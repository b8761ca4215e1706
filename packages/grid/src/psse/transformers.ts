// PSS/E puts an ideal transformer at each end of the impedance Z: bus I, t1:1, Z, 1:t2, bus J, with each
// t in p.u. of its bus's base voltage. Moving t2 across Z gives the π model: ratio t1/t2, impedance Z·t2².
// Z lies between the windings, so their nominal voltages do not enter it.

import type { Admittance, GridBranch, GridBus } from '../grid.js';
import { GRID_SETTINGS } from '../settings.js';
import { bareBranch, type RawCase, type RecordReader, ratingsOf, uniqueLabel } from './raw-case.js';
import type { RawRecord } from './records.js';

interface Impedance {
  r: number;
  x: number;
}

interface Winding {
  record: RawRecord;
  bus: GridBus;
  /** t, in p.u. of the bus's base voltage. */
  turns: number;
  /** What turns WINDV, RMA and RMI into that unit. */
  perUnit: number;
}

/** The status that takes out winding 1, 2 or 3 alone. */
const STATUS_WITHOUT_WINDING = [4, 2, 3];

const DEFAULT_TAP_POSITIONS = 33;

export const readTransformer: RecordReader = (head, raw) => {
  const { draft, layouts, lines } = raw;
  const hasThreeWindings = head.as(layouts.transformer).number('K', 0) !== 0;
  const buses = (hasThreeWindings ? ['I', 'J', 'K'] : ['I', 'J']).map((field) =>
    draft.bus(head.bus(field), head.line),
  );
  const circuit = uniqueLabel(
    head,
    'CKT',
    buses.map(({ id }) => id),
    draft,
  );
  const impedances = lines.continuation(layouts.impedances);
  const windings = buses.map((bus) => readWinding(head, lines.continuation(layouts.winding), bus));

  const branches = (hasThreeWindings ? threeWindings : twoWindings)(head, impedances, windings, circuit, raw);
  const { g, b } = magnetising(head, impedances, windings[0], draft.grid.baseMva);
  // It hangs on bus I, and the π model's shunt behind the ratio.
  if (g || b) branches[0].fromShunt = { g: g * branches[0].ratio ** 2, b: b * branches[0].ratio ** 2 };
  for (const branch of branches) draft.addBranch(branch, head.line);
};

function twoWindings(
  head: RawRecord,
  impedances: RawRecord,
  [first, second]: Winding[],
  circuit: string,
  raw: RawCase,
): GridBranch[] {
  const status = head.code('STAT', 1, 0, 4);
  const branch = { ...bareBranch(first.bus.id, second.bus.id, circuit), inService: status !== 0 };
  if (status > 1)
    raw.draft.findings.count(
      'two-winding transformers with a status above 1 are taken to be in service',
      branch.id,
      head.line,
    );
  return [withWinding(branch, first, impedanceOf(head, impedances, '1-2', raw), second.turns, raw)];
}

/** Three branches from the windings to a new star bus, which is numbered as MATPOWER numbers it. */
function threeWindings(
  head: RawRecord,
  impedances: RawRecord,
  windings: Winding[],
  circuit: string,
  raw: RawCase,
): GridBranch[] {
  const { draft } = raw;
  const status = head.code('STAT', 1, 0, 4);
  raw.lastStarBus ??= 10 ** String(draft.grid.buses.reduce((last, { id }) => Math.max(last, id), 0)).length;
  const star = ++raw.lastStarBus;
  const isOn = STATUS_WITHOUT_WINDING.map((without) => status !== 0 && status !== without);
  draft.addBus(
    {
      id: star,
      name: `star of ${windings.map(({ bus }) => bus.id).join('-')}-${circuit}`,
      type: windings.some(({ bus }, index) => isOn[index] && bus.type !== 'isolated') ? 'pq' : 'isolated',
      loadMw: 0,
      loadMvar: 0,
      shuntMw: 0,
      shuntMvar: 0,
      vm: impedances.number('VMSTAR', 1),
      vaDeg: impedances.number('ANSTAR', 0),
      ...GRID_SETTINGS.starVoltageLimits,
      baseKv: 0,
      area: windings[0].bus.area,
    },
    head.line,
  );
  const pairs = ['1-2', '2-3', '3-1'].map((pair) => impedanceOf(head, impedances, pair, raw));
  return windings.map((winding, index) => {
    const [next, opposite, previous] = [0, 1, 2].map((step) => pairs[(index + step) % 3]);
    const leg = { r: (next.r + previous.r - opposite.r) / 2, x: (next.x + previous.x - opposite.x) / 2 };
    return withWinding(
      { ...bareBranch(winding.bus.id, star, circuit), inService: isOn[index] },
      winding,
      leg,
      1,
      raw,
    );
  });
}

function withWinding(
  bare: GridBranch,
  { record, turns, perUnit }: Winding,
  { r, x }: Impedance,
  farTurns: number,
  { draft, tableUses }: RawCase,
): GridBranch {
  const ratio = turns / farTurns;
  const branch = {
    ...bare,
    r: r * farTurns ** 2,
    x: x * farTurns ** 2,
    ratio,
    shiftDeg: record.number('ANG', 0),
    ...ratingsOf(record),
  };
  // 1 and 2 move the ratio, for voltage and for reactive flow; a minus sign suspends the control.
  const control = record.number('COD', 0);
  if (Math.abs(control) === 1 || Math.abs(control) === 2) {
    const ends = [record.number('RMI', 0.9 / perUnit), record.number('RMA', 1.1 / perUnit)].map(
      (end) => (end * perUnit) / farTurns,
    );
    // Limits that are far off are in the wrong unit, as when CW is 2 and they were left at 0.9 and 1.1.
    const factor = GRID_SETTINGS.maxTapRangeFactor;
    if (ends.every((end) => end > ratio / factor && end < ratio * factor))
      branch.ratioRange = { min: Math.min(ratio, ...ends), max: Math.max(ratio, ...ends) };
    else draft.findings.count('tap ranges that lie far from the ratio are left out', branch.id, record.line);
  }
  const positions = record.number('NTP', DEFAULT_TAP_POSITIONS);
  if (
    branch.ratioRange &&
    Number.isInteger(positions) &&
    positions > 1 &&
    positions <= GRID_SETTINGS.maxTapPositions
  )
    branch.tapPositions = positions;
  const regulatedBus = Math.abs(record.number('CONT', 0));
  if (control === 1 && regulatedBus !== 0 && branch.ratioRange)
    branch.tapControl = { regulatedBus, vmLow: record.number('VMI', 0.9), vmHigh: record.number('VMA', 1.1) };
  if (branch.inService && control > 1)
    draft.findings.count(
      'transformers that regulate a flow keep their angle, and their ratio unless a study controls it',
      branch.id,
      record.line,
    );
  const table = record.number('TAB', 0);
  const isPhaseShifter = Math.abs(control) === 3 || Math.abs(control) === 5;
  if (table !== 0)
    tableUses.push({ branch, table, turnsPerRatio: farTurns, isPhaseShifter, line: record.line });
  return branch;
}

/** Some writers put 0 for the default. */
function unitCode(head: RawRecord, field: 'CW' | 'CZ' | 'CM', max: number): number {
  return head.number(field, 0) === 0 ? 1 : head.code(field, 1, 1, max);
}

/** CW is 1 for p.u. of the bus's base voltage, 2 for kV, 3 for p.u. of the winding's nominal voltage. */
function readWinding(head: RawRecord, record: RawRecord, bus: GridBus): Winding {
  const unit = unitCode(head, 'CW', 3);
  const perUnit = unit === 1 ? 1 : unit === 2 ? 1 / baseKvOf(bus, record) : nominalVoltage(record, bus);
  // MATPOWER writes 0 for the ratio of a pure phase shifter.
  const voltage = record.number('WINDV', 0) || (unit === 2 ? bus.baseKv : 1);
  if (voltage < 0) record.refuse(`WINDV is ${voltage}, and must not be negative`);
  return { record, bus, turns: voltage * perUnit, perUnit };
}

/** In p.u. of the bus's base voltage, which a NOMV of 0 stands for. */
function nominalVoltage(record: RawRecord, bus: GridBus): number {
  const kv = record.number('NOMV', 0);
  if (kv < 0) record.refuse(`NOMV is ${kv}, and must not be negative`);
  return kv === 0 ? 1 : kv / baseKvOf(bus, record);
}

function baseKvOf(bus: GridBus, record: RawRecord): number {
  return bus.baseKv > 0
    ? bus.baseKv
    : record.refuse(`the winding's voltage is in kV, but bus ${bus.id} has no base voltage`);
}

function windingBaseMva(impedances: RawRecord, pair: string, systemMva: number): number {
  const mva = impedances.number(`SBASE${pair}`, systemMva);
  return mva > 0 ? mva : impedances.refuse(`SBASE${pair} is ${mva}, and must be above 0`);
}

/** CZ is 1 for p.u. of the system base, 2 for p.u. of the pair's base, 3 for load loss in W and |Z| on that base. */
function impedanceOf(head: RawRecord, impedances: RawRecord, pair: string, { draft }: RawCase): Impedance {
  const unit = unitCode(head, 'CZ', 3);
  let [r, x] = [impedances.number(`R${pair}`, 0), impedances.number(`X${pair}`)];
  if (unit === 1) return { r, x };
  const { baseMva } = draft.grid;
  const mva = windingBaseMva(impedances, pair, baseMva);
  if (unit === 3) {
    r /= 1e6 * mva;
    if (Math.abs(r) > Math.abs(x))
      impedances.refuse(`the load loss gives a resistance of ${r} p.u., above the impedance X${pair}`);
    x = Math.sign(x) * Math.sqrt(x * x - r * r);
  }
  return { r: (r * baseMva) / mva, x: (x * baseMva) / mva };
}

/** CM is 1 for p.u. of the system base, 2 for no-load loss in W and exciting current on winding 1's rating. */
function magnetising(
  head: RawRecord,
  impedances: RawRecord,
  { record, bus }: Winding,
  baseMva: number,
): Admittance {
  const [first, second] = [head.number('MAG1', 0), head.number('MAG2', 0)];
  if (unitCode(head, 'CM', 2) === 1 || (first === 0 && second === 0)) return { g: first, b: second };
  const toSystemBase = 1 / (baseMva * nominalVoltage(record, bus) ** 2);
  const g = (first / 1e6) * toSystemBase;
  const y = second * windingBaseMva(impedances, '1-2', baseMva) * toSystemBase;
  return { g, b: -Math.sqrt(Math.max(0, y * y - g * g)) };
}
