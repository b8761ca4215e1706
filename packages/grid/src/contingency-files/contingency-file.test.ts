import { describe, expect, it } from 'vitest';
import { fixture, fixtureText, refusal } from '../../fixtures/read.js';
import { parseContingencyFile } from './contingency-file.js';

const { grid } = fixture('raw/three_windings.raw');
const parse = (text) => parseContingencyFile(text, 'n-1.con', grid);

describe('a contingency file', () => {
  it('names branches, machines, transformers, windings and buses', () => {
    expect(parse(fixtureText('events.con'))).toEqual({
      contingencies: [
        { name: 'line, and / unit', line: 3, branches: ['7-8-A', '8-9-1'], generators: ['7-G1', '7-2'] },
        { name: 'TRANSFORMER', line: 10, branches: ['1-13-2', '3-13-2'], generators: [] },
        { name: 'WINDING', line: 13, branches: ['2-11-1'], generators: [] },
        { name: 'BUS', line: 16, branches: ['1-11-1', '1-13-2', '1-14-3'], generators: ['1-1'] },
      ],
      warnings: [],
    });
  });

  it('keeps names apart, and drops what is empty', () => {
    const { contingencies, warnings } = parse(
      `${'CONTINGENCY A\r\nTRIP BUS 2\r\nEND\r\n'.repeat(2)}CONTINGENCY B\r\nEND`,
    );
    expect(contingencies.map(({ name }) => name)).toEqual(['A', 'A (line 4)']);
    expect(warnings.map(({ line }) => line)).toEqual([4, 7]);
  });

  it('refuses a whole bus without the grid', () => {
    expect(refusal(() => parseContingencyFile('CONTINGENCY A\nTRIP BUS 2\nEND', 'n-1.con')).message).toMatch(
      /with its grid/,
    );
  });

  it.each([
    ['CONTINGENCY A\nADD UNIT 1 TO BUS 2\nEND', 2, /"ADD UNIT 1 TO BUS 2" is not supported/],
    ['CONTINGENCY A\nSET BUS 2 GENERATION TO 5 MVAR\nEND', 2, /is not supported/],
    ['CONTINGENCY A\nMOVE 5 MW LOAD FROM BUS 2 TO BUS 9\nEND', 2, /names no bus/],
    ["CONTINGENCY A\nTRIP BUS 'NOWHERE 138'\nEND", 2, /no bus has this name/],
    ['CONTINGENCY A\nTRIP BUS 2 DISPATCH\nBUS 1 -5\nEND\nEND', 3, /participation factor/],
    ['CONTINGENCY A\nCLOSE BRANCH FROM BUS 1 TO BUS 2\nEND', 2, /is not supported/],
    ['CONTINGENCY A\nTRIP LINE FROM BUS 1 TO BUS 2 DISPATCH\nEND\nEND', 2, /is not supported/],
    ['CONTINGENCY A\nTRIP BUS 9\nEND', 2, /names no bus/],
    ['CONTINGENCY A\nTRIP LINE FROM BUS 1 TO BUS 2 TO BUS 3 CKT 7\nEND', 2, /names no three-winding/],
    ['\nCONTINGENCY A\nTRIP BUS 2\nCONTINGENCY B\nEND', 2, /"A" has no END/],
    ['CONTINGENCY A\nTRIP BUS 2', 1, /has no END/],
    ["SINGLE BRANCH IN SUBSYSTEM 'WEST'", 1, /needs a subsystem file/],
    ['TRIP BUS 2', 1, /expected CONTINGENCY/],
  ])('refuses %j', (text, line, message) => {
    expect(refusal(() => parse(text))).toEqual({
      file: 'n-1.con',
      line,
      message: expect.stringMatching(message),
    });
  });
});
