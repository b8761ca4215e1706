import type { FixedInjection, GeneratorCost, Grid, GridBranch } from '../grid.js';
import type { Findings } from '../reading/findings.js';
import { GridDraft } from '../reading/grid-draft.js';
import { BRANCH, BUS, COST, DCLINE, GEN } from './columns.js';
import { CaseFields, type Row } from './fields.js';

/** Fields of MATPOWER's and PowerModels' extensions that would change a power flow or an OPF. */
const UNMODELLED_FIELDS = ['bus3p', 'storage', 'switch', 'A', 'N'];

export function parseMatpower(text: string, findings: Findings): Grid {
  const fields = new CaseFields(text, findings);
  const base = fields.baseMva();
  const draft = new GridDraft(base.value, base.line, findings);
  readBuses(fields, draft);
  readGenerators(fields, draft);
  readBranches(fields, draft);
  readDcLines(fields, draft);
  for (const name of UNMODELLED_FIELDS)
    if (fields.has(name)) findings.count('fields that are not modelled are left out', name);
  return draft.grid;
}

function readBuses(fields: CaseFields, draft: GridDraft): void {
  for (const row of fields.table('bus', BUS, BUS.VMIN)) {
    draft.addBus(
      {
        id: row.finite('BUS_I'),
        type: draft.busType(row.finite('BUS_TYPE'), row.finite('BUS_I'), row.line),
        loadMw: row.finite('PD'),
        loadMvar: row.finite('QD'),
        shuntMw: row.finite('GS'),
        shuntMvar: row.finite('BS'),
        vm: row.finite('VM'),
        vaDeg: row.finite('VA'),
        vmMin: row.limit('VMIN'),
        vmMax: row.limit('VMAX'),
        baseKv: row.finite('BASE_KV'),
        ...(Number.isInteger(row.cell(BUS.BUS_AREA)) && { area: row.cell(BUS.BUS_AREA) }),
        ...(Number.isInteger(row.cell(BUS.ZONE)) && { zone: row.cell(BUS.ZONE) }),
      },
      row.line,
    );
  }
  const { buses } = draft.grid;
  fields.texts('bus_name', buses.length).forEach((name, index) => {
    if (name) buses[index].name = name;
  });
}

function readGenerators(fields: CaseFields, draft: GridDraft): void {
  const { findings, grid } = draft;
  for (const row of fields.table('gen', GEN, GEN.PMIN)) {
    const bus = row.finite('GEN_BUS');
    draft.addGenerator(
      {
        id: `${bus}-${draft.count(`${bus}`)}`,
        bus,
        inService: row.finite('GEN_STATUS') > 0,
        pMw: row.finite('PG'),
        pMinMw: row.limit('PMIN'),
        pMaxMw: row.limit('PMAX'),
        qMvar: row.finite('QG'),
        qMinMvar: row.limit('QMIN'),
        qMaxMvar: row.limit('QMAX'),
        vmSet: row.finite('VG'),
        ratingMva: row.cell(GEN.MBASE) > 0 ? row.finite('MBASE') : grid.baseMva,
      },
      row.line,
    );
  }
  const names = fields.texts('gen_name', grid.generators.length, { firstColumn: true });
  if (new Set(names).size === names.length)
    for (const [index, name] of names.entries()) if (name) grid.generators[index].name = name;
  fields.texts('genfuel', grid.generators.length).forEach((fuel, index) => {
    if (fuel) grid.generators[index].fuel = fuel.toLowerCase();
  });

  const costs = fields.has('gencost') ? Array.from(fields.table('gencost', COST, COST.NCOST)) : [];
  const count = grid.generators.length;
  if (costs.length === 0) return;
  if (costs.length !== count && costs.length !== 2 * count) {
    findings.warn(`gencost has ${costs.length} rows for ${count} generators, and is left out`, costs[0].line);
    return;
  }
  if (costs.length > count) findings.warn('costs of reactive power are left out', costs[count].line);
  grid.generators.forEach((generator, index) => {
    generator.cost = readCost(costs[index], findings);
  });
}

function readCost(row: Row<keyof typeof COST>, findings: Findings): GeneratorCost {
  const [model, count] = [row.finite('MODEL'), row.finite('NCOST')];
  if (model !== COST.PW_LINEAR && model !== COST.POLYNOMIAL)
    findings.refuse(`the cost model is ${model}, and must be 1 or 2`, row.line);
  const length = model === COST.PW_LINEAR ? 2 * count : count;
  if (!Number.isInteger(count) || count < 0 || length > row.width - COST.NCOST)
    findings.refuse(
      `NCOST is ${count}, which does not fit the ${row.width - COST.NCOST} values after it`,
      row.line,
    );
  const values = Array.from({ length }, (_, index) => row.finite('COST', index));
  if (model === COST.POLYNOMIAL) return { kind: 'polynomial', coefficients: values.reverse() };
  return {
    kind: 'piecewise',
    points: Array.from({ length: count }, (_, k) => ({ mw: values[2 * k], cost: values[2 * k + 1] })),
  };
}

function readBranches(fields: CaseFields, draft: GridDraft): void {
  for (const row of fields.table('branch', BRANCH, BRANCH.BR_STATUS)) {
    const [from, to, status] = [row.finite('F_BUS'), row.finite('T_BUS'), row.finite('BR_STATUS')];
    if (status !== 0 && status !== 1)
      draft.findings.refuse(`BR_STATUS is ${status}, and must be 0 or 1`, row.line);
    // A solved case of version 1 has flows where version 2 has angle limits.
    const hasAngleLimits = row.width === BRANCH.ANGMAX || (row.width > BRANCH.ANGMAX && !fields.isVersion1);
    draft.addBranch(
      {
        id: `${from}-${to}-${draft.count(`${Math.min(from, to)}-${Math.max(from, to)}`)}`,
        from,
        to,
        inService: status === 1,
        r: row.finite('BR_R'),
        x: row.finite('BR_X'),
        b: row.finite('BR_B'),
        ratio: row.finite('TAP'),
        shiftDeg: row.finite('SHIFT'),
        rateMva: row.limit('RATE_A'),
        rateBMva: row.cell(BRANCH.RATE_B),
        rateCMva: row.cell(BRANCH.RATE_C),
        ...(hasAngleLimits ? angleLimits(row.limit('ANGMIN'), row.limit('ANGMAX')) : angleLimits(0, 0)),
      },
      row.line,
    );
  }
}

/** Two zeros are no limit, and neither is a full turn. */
function angleLimits(min: number, max: number): Pick<GridBranch, 'angleMinDeg' | 'angleMaxDeg'> {
  const isSet = min !== 0 || max !== 0;
  return {
    angleMinDeg: isSet && min > -360 ? min : -Infinity,
    angleMaxDeg: isSet && max < 360 ? max : Infinity,
  };
}

/** As in MATPOWER, what arrives follows from PF and the losses; the column PT is a result. */
function readDcLines(fields: CaseFields, draft: GridDraft): void {
  if (!fields.has('dcline')) return;
  for (const row of fields.table('dcline', DCLINE, DCLINE.LOSS1)) {
    if (row.finite('BR_STATUS') <= 0) continue;
    const sentMw = row.finite('PF');
    const lostMw = row.finite('LOSS0') + row.finite('LOSS1') * sentMw;
    const end = (side: 'F' | 'T', pMw: number): FixedInjection => ({
      bus: row.finite(`${side}_BUS`),
      pMw,
      qMvar: row.finite(`Q${side}`),
      voltageControl: {
        vmSet: row.cell(DCLINE[`V${side}`]),
        qMinMvar: row.cell(DCLINE[`QMIN${side}`]),
        qMaxMvar: row.cell(DCLINE[`QMAX${side}`]),
      },
    });
    draft.addDcLine([end('F', -sentMw), end('T', sentMw - lostMw)], row.line);
  }
}
