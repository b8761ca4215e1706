// Revision 23 has loads and shunts in its bus data, and transformers among its branches.
import { branchKey } from '../element-ids.js';
import type { GridBranch } from '../grid.js';
import { GRID_SETTINGS } from '../settings.js';
import { readLine } from './branches.js';
import { readBus } from './bus-elements.js';
import { layout } from './layouts.js';
import type { RecordReader } from './raw-case.js';

const ADJUSTMENT = layout('I J CKT CONT RMA RMI VMA VMI STEP TAB CNTRL');
const DEFAULTS = { ratioMin: 0.51, ratioMax: 1.5, step: 0.00625 };
/** A band beyond these is one of Mvar or MW. */
const VOLTAGES = { min: 0.5, max: 1.5 };

export const readBusWithLoad: RecordReader = (record, raw) => {
  readBus(record, raw);
  const bus = raw.draft.bus(record.number('I'), record.line);
  bus.loadMw = record.number('PL', 0);
  bus.loadMvar = record.number('QL', 0);
};

export const readLineOrTransformer: RecordReader = (record, raw) => {
  readLine(record, raw);
  const branch = raw.draft.grid.branches.at(-1) as GridBranch;
  const ratio = record.number('RATIO', 0);
  if (ratio < 0) record.refuse(`RATIO is ${ratio}, and must not be negative`);
  branch.shiftDeg = record.number('ANGLE', 0);
  branch.ratio = ratio || (branch.shiftDeg === 0 ? 0 : 1);
  if (branch.ratio === 0) return;
  raw.transformers ??= new Map();
  raw.transformers.set(branchKey(branch.id), branch);
  // It hangs on bus I, and the π model's shunt behind the ratio.
  if (branch.fromShunt)
    branch.fromShunt = {
      g: branch.fromShunt.g * branch.ratio ** 2,
      b: branch.fromShunt.b * branch.ratio ** 2,
    };
};

/** The control of a transformer. One with a phase shift moves its angle, which stays as it is. */
export const readAdjustment: RecordReader = (record, { draft, transformers, tableUses }) => {
  const id = [record.as(ADJUSTMENT).bus('I'), record.bus('J'), record.text('CKT') ?? 1].join('-');
  const branch = transformers?.get(branchKey(id));
  if (!branch) {
    draft.findings.count(
      'adjustment data of a transformer that the file lacks are left out',
      id,
      record.line,
    );
    return;
  }
  const [min, max] = [record.number('RMI', DEFAULTS.ratioMin), record.number('RMA', DEFAULTS.ratioMax)];
  const factor = GRID_SETTINGS.maxTapRangeFactor;
  const isPhaseShifter =
    branch.shiftDeg !== 0 || !(min > branch.ratio / factor && max < branch.ratio * factor);
  const table = record.number('TAB', 0);
  if (table !== 0) tableUses.push({ branch, table, turnsPerRatio: 1, isPhaseShifter, line: record.line });
  const regulatedBus = Math.abs(record.number('CONT', 0));
  if (isPhaseShifter || regulatedBus === 0 || !(min < max)) return;
  branch.ratioRange = { min: Math.min(min, branch.ratio), max: Math.max(max, branch.ratio) };
  const positions = Math.round((max - min) / record.number('STEP', DEFAULTS.step)) + 1;
  if (positions > 1 && positions <= GRID_SETTINGS.maxTapPositions) branch.tapPositions = positions;
  const [vmLow, vmHigh] = [record.number('VMI', VOLTAGES.min), record.number('VMA', VOLTAGES.max)];
  if (record.number('CNTRL', 1) !== 0 && vmLow >= VOLTAGES.min && vmHigh <= VOLTAGES.max)
    branch.tapControl = { regulatedBus, vmLow, vmHigh };
};
