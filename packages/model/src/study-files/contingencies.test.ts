import { describe, expect, it } from 'vitest';
import { squareFaults, squareSource, squareStudy, squareWarnings } from '../../fixtures/square.js';
import { resolveStudy } from '../index.js';

const namesOf = ({ states }) => states.slice(1).map(({ name }) => name);

describe('a change table', () => {
  const contingencies = { file: 'contab.m' };
  const branch = (label, row) => `${label} 0 CT_TBRCH ${row} BR_STATUS CT_REP 0`;
  const unit = (label, row) => `${label} 0 CT_TGEN ${row} GEN_STATUS CT_REP 0`;
  const table = (...rows) => ({
    'contab.m': `function chgtab = contab\ndefine_constants;\nchgtab = [\n${rows.join(';\n')}\n];`,
  });

  it('makes one contingency of each label, named after its elements', async () => {
    const study = await squareStudy(
      { contingencies },
      table(unit(7, 3), branch(2, 6), branch(7, 5), branch(7, 2), unit(3, 5)),
    );
    expect(namesOf(study)).toEqual(['4-5-1 + 2-3-1 + G3-2', '5-2-1', 'G5-1']);
    expect(study.states[1]).toMatchObject({
      outBranches: [1, 2, 3],
      outGenerators: [1, 2],
      lostBuses: [2, 3],
    });
  });

  it('drops what is out of service or retired, and merges what is then equal', async () => {
    const keys = { contingencies, network: { retiredGenerators: [5] } };
    const files = table(
      branch(1, 2),
      branch(1, 4),
      branch(2, 2),
      unit(2, 5),
      unit(3, 4),
      unit(4, 5),
      unit(5, 2),
      unit(5, 3),
      unit(6, 3),
      unit(6, 2),
      unit(6, 2),
    );
    expect(namesOf(await squareStudy(keys, files))).toEqual(['2-3-1', 'G3-1 + G3-2']);
    expect(await squareWarnings(keys, files)).toBe(
      'contab.m: elements that are not in service are left out of 2 contingencies, labelled 1, 3',
    );
  });

  it('does so at each stage', async () => {
    const keys = { contingencies, transition: [{ name: 'now' }, { name: 'later', retire: [5] }] };
    const source = await squareSource(
      keys,
      table(branch(1, 2), branch(2, 2), unit(2, 5), branch(3, 3), unit(3, 5)),
    );
    expect(namesOf(resolveStudy(source, { stage: 'now' }))).toEqual([
      '2-3-1',
      '2-3-1 + G5-1',
      '3-4-1 + G5-1',
    ]);
    expect(namesOf(resolveStudy(source))).toEqual(['2-3-1', '3-4-1']);
    expect(source.warnings).toEqual([]);
  });

  it('is not missed where the first stage renames it', async () => {
    const keys = { contingencies, transition: [{ name: 'now', retire: [5] }] };
    expect(await squareWarnings(keys, table(branch(1, 2), unit(1, 5)))).toBe('');
  });

  it('is refused for a RAW grid, whose rows are in another order', async () => {
    const files = { ...table(branch(1, 1)), 'grid.raw': '0,100,33\n\n\n1,,220,3\n0\n0\n0\n1\n0\nQ' };
    expect(await squareFaults({ contingencies, network: { file: 'grid.raw' } }, files)).toContain(
      'use a .con file',
    );
  });
});

describe('all-lines-and-generators', () => {
  const contingencies = 'all-lines-and-generators';
  const lines = ['2-3-1', '3-4-1', '4-5-1', '5-2-1'];

  it('adds each unit that is not retired', async () => {
    const keys = { contingencies, network: { retiredGenerators: ['3-1'] } };
    expect(namesOf(await squareStudy(keys))).toEqual([...lines, 'G1-1', 'G3-2', 'G5-1']);
    expect(await squareWarnings(keys)).toBe('');
  });

  it('leaves out the only unit that holds a voltage', async () => {
    const keys = { contingencies, network: { retiredGenerators: [3] }, controls: { minRegulatingMvar: 10 } };
    expect(namesOf(await squareStudy(keys))).toEqual([...lines, 'G5-1']);
    expect(await squareWarnings(keys)).toMatch(/leaves out 1 generator whose loss .*: 1-1$/);
  });

  it('lets the fault of retiring every unit through, once', async () => {
    expect(await squareFaults({ contingencies, network: { retiredGenerators: [1, 3, 5] } })).toBe(
      'study: network.retiredGenerators: no generator is left in the island of bus 1',
    );
  });
});

describe('the part of a split grid that survives', () => {
  async function after(branches, balance, keys = {}) {
    const { network, states } = await squareStudy({
      contingencies: [{ branches }],
      dispatch: { balance },
      ...keys,
    });
    const { lostBuses, slackGenerators } = states[1];
    return [lostBuses.map((bus) => network.buses[bus].id), network.generators[slackGenerators[0]].id];
  }

  it("is the slack's, or with a distributed balance the largest", async () => {
    expect(await after(['1-2'], 'slack')).toEqual([[2, 3, 4, 5, 6], '1-1']);
    expect(await after(['1-2'], 'distributed')).toEqual([[1], '5-1']);
  });

  it('is the largest of three', async () => {
    expect(await after(['2-3', '3-4', '5-2'], 'distributed')).toEqual([[1, 2, 3], '5-1']);
  });

  it("is the slack's where two are equal, or where the larger has no unit", async () => {
    expect(await after(['3-4', '5-2'], 'distributed')).toEqual([[4, 5, 6], '1-1']);
    const keys = { network: { retiredGenerators: [3, 5] } };
    expect(await after(['1-2'], 'distributed', keys)).toEqual([[2, 3, 4, 5, 6], '1-1']);
  });
});
