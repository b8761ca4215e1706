import type { GeneratorCost, Grid, GridBranch, GridBus } from '../grid.js';
import type { Findings } from '../reading/findings.js';
import { GRID_SETTINGS } from '../settings.js';
import { busNumbers } from '../writing/bus-numbers.js';
import { pinFixedQ } from '../writing/fixed-q.js';
import { decimal, oneLine } from '../writing/values.js';
import type { WriteOptions, WrittenGrid, WrittenNames } from '../writing/written-grid.js';
import { BUS, COST } from './columns.js';
import { foldIntoBuses, noteLostControls } from './fold-into-buses.js';

const TYPE_CODES = { pq: BUS.PQ, pv: BUS.PV, slack: BUS.REF, isolated: BUS.NONE };
const FULL_TURN_DEG = 360;
/** MATLAB's longest identifier. */
const MAX_NAME_LENGTH = 63;
/** The columns of a generator's capability curve, ramp rates and participation, which version 2 requires. */
const UNUSED_GEN_COLUMNS = new Array<number>(11).fill(0);

/** A row of a table, and a remark on it. */
type Row = [values: number[], remark?: string];

/** A MATPOWER case of version 2 that `runpf` solves without any extension. It changes `grid`. */
export function formatMatpower(
  grid: Grid,
  { fileName = 'grid.m', title = [] }: WriteOptions,
  findings: Findings,
): Omit<WrittenGrid, 'warnings'> {
  pinFixedQ(grid);
  foldIntoBuses(grid, findings);
  noteLostControls(grid, findings);
  const names = namesOf(grid, findings);
  const { buses, generators } = grid;
  const lines = [
    `function mpc = ${functionName(fileName, findings)}`,
    ...title.map((line) => `% ${oneLine(line)}`),
    '',
    "mpc.version = '2';",
    `mpc.baseMVA = ${decimal(grid.baseMva)};`,
    table(
      'bus',
      'bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin',
      buses.map((bus) => busRow(bus, names)),
    ),
    table('gen', 'bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin', generatorRows(grid, names)),
    table(
      'branch',
      'fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax',
      grid.branches.map((branch) => branchRow(branch, names, findings)),
    ),
    ...costTable(generators.map(({ cost }) => cost)),
    ...cellArray(
      'genfuel',
      generators.map(({ fuel }) => fuel),
    ),
    ...cellArray(
      'bus_name',
      buses.map(({ name }) => name),
    ),
  ];
  return { text: `${lines.join('\n')}\n`, names };
}

/** MATPOWER has no ids: circuits and units count in file order. */
function namesOf({ buses, generators, branches }: Grid, findings: Findings): WrittenNames {
  const numbers = busNumbers(buses, Number.MAX_SAFE_INTEGER, findings);
  const counts = new Map<string, number>();
  const place = (...ids: number[]) => {
    const at = ids.map((id) => numbers.get(id) as number);
    const key = String(at.toSorted((a, b) => a - b));
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return { at, label: String(counts.get(key)) };
  };
  const names: WrittenNames = { buses: numbers, branches: new Map(), generators: new Map() };
  for (const { id, bus } of generators) {
    const { at, label } = place(bus);
    names.generators.set(id, { bus: at[0], unit: label });
  }
  for (const { id, from, to } of branches) {
    const { at, label } = place(from, to);
    names.branches.set(id, { buses: at, circuit: label });
  }
  return names;
}

function functionName(fileName: string, findings: Findings): string {
  const stem = fileName.replace(/^.*[\\/]/s, '').replace(/\.m$/i, '');
  const name = stem
    .replace(/\W/g, '_')
    .replace(/^(?![a-z])/i, 'case_')
    .slice(0, MAX_NAME_LENGTH);
  if (name !== stem) findings.warn(`MATLAB cannot load a file of this name; call it ${name}.m`);
  return name;
}

function busRow(bus: GridBus, names: WrittenNames): Row {
  const { loadMw, loadMvar, shuntMw, shuntMvar, area = 1, zone = 1, vm, vaDeg, baseKv, vmMax, vmMin } = bus;
  const [id, type] = [names.buses.get(bus.id) as number, TYPE_CODES[bus.type]];
  // Newton's method starts from the stored magnitude, so that must be one.
  const start = vm > 0 ? vm : 1;
  return [[id, type, loadMw, loadMvar, shuntMw, shuntMvar, area, start, vaDeg, baseKv, zone, vmMax, vmMin]];
}

function generatorRows({ generators }: Grid, names: WrittenNames): Row[] {
  return generators.map((generator) => {
    const { id, pMw, qMvar, qMaxMvar, qMinMvar, vmSet, ratingMva, inService, pMaxMw, pMinMw } = generator;
    const { bus, unit } = names.generators.get(id) as { bus: number; unit: string };
    const values = [bus, pMw, qMvar, qMaxMvar, qMinMvar, vmSet, ratingMva, Number(inService), pMaxMw, pMinMw];
    return [[...values, ...UNUSED_GEN_COLUMNS], remarkOn(generator, `${bus}-${unit}`)];
  });
}

function branchRow(branch: GridBranch, names: WrittenNames, findings: Findings): Row {
  const { id, r, b, rateMva, rateBMva = 0, rateCMva = 0, ratio, shiftDeg, inService } = branch;
  const { buses, circuit } = names.branches.get(id) as { buses: number[]; circuit: string };
  const { negligibleImpedance, jumperReactance } = GRID_SETTINGS;
  const isJumper = Math.hypot(r, branch.x) < negligibleImpedance;
  if (isJumper) findings.count(`branches without impedance get a reactance of ${jumperReactance} p.u.`, id);
  const x = isJumper ? jumperReactance : branch.x;
  const angles = [Math.max(branch.angleMinDeg, -FULL_TURN_DEG), Math.min(branch.angleMaxDeg, FULL_TURN_DEG)];
  return [
    [...buses, r, x, b, rateMva, rateBMva, rateCMva, ratio, shiftDeg, Number(inService), ...angles],
    remarkOn(branch, `${buses.join('-')}-${circuit}`),
  ];
}

/** What an element is called, where the table does not tell. */
function remarkOn({ id, name }: { id: string; name?: string }, writtenId: string): string {
  return [id !== writtenId && id, name].filter(Boolean).join(' ');
}

/** A generator without a cost, among others that have one, is free. */
function costTable(costs: (GeneratorCost | undefined)[]): string[] {
  if (!costs.some(Boolean)) return [];
  const rows = costs.map((cost = { kind: 'polynomial', coefficients: [0, 0] }) =>
    cost.kind === 'polynomial'
      ? [COST.POLYNOMIAL, 0, 0, cost.coefficients.length, ...cost.coefficients.toReversed()]
      : [COST.PW_LINEAR, 0, 0, cost.points.length, ...cost.points.flatMap((point) => [point.mw, point.cost])],
  );
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const padded = rows.map((row): Row => [Array.from({ length: width }, (_, column) => row[column] ?? 0)]);
  return [table('gencost', 'model startup shutdown n parameters', padded)];
}

function table(field: string, heading: string, rows: Row[]): string {
  const columns = heading.split(' ');
  if (rows.length === 0) return `\nmpc.${field} = zeros(0, ${columns.length});`;
  const cell = (value: number) => decimal(value).replace('Infinity', 'Inf');
  const body = rows.map(
    ([values, remark]) => `\t${values.map(cell).join('\t')};${remark ? `\t% ${oneLine(remark)}` : ''}\n`,
  );
  return `\n%\t${columns.join('\t')}\nmpc.${field} = [\n${body.join('')}];`;
}

function cellArray(field: string, texts: (string | undefined)[]): string[] {
  if (!texts.some(Boolean)) return [];
  const body = texts.map((text = '') => `\t'${oneLine(text).replaceAll("'", "''")}';\n`);
  return [`\nmpc.${field} = {\n${body.join('')}};`];
}
