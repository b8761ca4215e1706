import { expect, it } from 'vitest';
import { fixture, fixtureText, refusal } from '../../fixtures/read.js';
import { parseChangeTable } from './change-table.js';

const { grid } = fixture('matpower/plain.m');
const read = (text) => parseChangeTable(text, 'contab.m', grid);
const withRow = (row) => `define_constants;\nchgtab = [\n1 0 CT_TBRCH 1 BR_STATUS CT_REP 0;\n${row}\n];`;

it.each([
  withRow('1 0.5 CT_TGEN 1 GEN_STATUS CT_REL 0'),
  'function t = outages\r\nt = [\r\n1 0 3 1 11 1 0\r\n1 0 2 1 8 1 0];',
  `[L, P, T, BUS, GEN, BRCH, A, B, C, ROW, COL, TYPE, REP] = idx_ct;
  chgtab = [
  1 0 BRCH 1 11 REP 0; 1 0 GEN 1 8 REP 0];`,
])('reads %j', (text) => {
  const [branches, generators] = [[grid.branches[0].id], [grid.generators[0].id]];
  expect(read(text)).toEqual({ contingencies: [{ name: '1', line: 3, branches, generators }], warnings: [] });
});

it.each([
  ['2 0 CT_TLOAD 1 CT_LOAD_ALL_PQ CT_REL 1.1', 'only CT_TBRCH and CT_TGEN'],
  ['2 0 CT_TBRCH 1 RATE_A CT_REP 0', 'must set BR_STATUS to 0'],
  ['2 0 CT_TBRCH 1 BR_STATUS CT_REP 1', 'must set BR_STATUS to 0'],
  ['2 0 CT_TGEN 1 GEN_STATUS CT_ADD 0', 'must set GEN_STATUS to 0'],
  ['2 0 CT_TGEN 0 GEN_STATUS CT_REP 0', 'takes out every generator'],
  ['2 0 CT_TBRCH 99 BR_STATUS CT_REP 0', 'names branch 99, but the grid file has'],
  ['2 0 CT_TBRCH 1.5 BR_STATUS CT_REP 0', 'names branch 1.5'],
  ['NaN 0 CT_TBRCH 1 BR_STATUS CT_REP 0', 'has the label NaN'],
  ['2 0 CT_TBRANCH 1 BR_STATUS CT_REP 0', '"CT_TBRANCH" is neither'],
])('refuses the row %s', (row, cause) => {
  expect(refusal(() => read(withRow(row)))).toEqual({
    file: 'contab.m',
    line: 4,
    message: expect.stringContaining(cause),
  });
});

it('refuses what is no change table, and warns of an empty one', () => {
  expect(refusal(() => read(fixtureText('matpower/plain.m'))).message).toContain(
    'not a MATPOWER change table',
  );
  expect(refusal(() => read('chgtab = [1 0 3 1];')).message).toContain('has 4 columns, and needs 7');
  expect(read('chgtab = [];').warnings).toMatchObject([{ message: 'the file lists no contingency' }]);
});
