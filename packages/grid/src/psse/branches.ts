import type { GridBranch } from '../grid.js';
import type { GridDraft } from '../reading/grid-draft.js';
import { bareBranch, type RecordReader, ratingsOf, uniqueLabel } from './raw-case.js';
import type { RawRecord } from './records.js';

function branchOf(record: RawRecord, draft: GridDraft): GridBranch {
  const [from, to] = [record.bus('I'), record.bus('J')];
  return {
    ...bareBranch(from, to, uniqueLabel(record, 'CKT', [from, to], draft)),
    ...ratingsOf(record),
  };
}

/** Line-end shunts stay with the line, so that they go when it is lost. */
export const readLine: RecordReader = (record, { draft, layouts }) => {
  const branch = branchOf(record.as(layouts.branch), draft);
  branch.inService = record.isInService();
  branch.r = record.number('R', 0);
  branch.x = record.number('X');
  branch.b = record.number('B', 0);
  const [gi, bi, gj, bj] = ['GI', 'BI', 'GJ', 'BJ'].map((field) => record.number(field, 0));
  if (gi || bi) branch.fromShunt = { g: gi, b: bi };
  if (gj || bj) branch.toShunt = { g: gj, b: bj };
  draft.addBranch(branch, record.line);
};

export const readSwitchingDevice: RecordReader = (record, { draft, layouts }) => {
  const branch = branchOf(record.as(layouts.switchingDevice), draft);
  // Status 2 is stuck closed.
  draft.addBranch(
    { ...branch, inService: record.code('STAT', 1, 0, 2) > 0, x: record.number('X', 0.0001) },
    record.line,
  );
};
