import { expect, it } from 'vitest';
import { fixtureText, refusal } from '../fixtures/read.js';
import { branchKey, decodeGrid, generatorKey, parseGrid } from './index.js';

it('warns of a guessed code page only where it reaches a name', () => {
  const text = fixtureText('matpower/plain.m');
  const names = parseGrid(text, 'grid.m').grid.buses.map(() => "'Malmö'");
  const warnings = (more) => decodeGrid(Buffer.from(`${text}\n${more}`, 'latin1'), 'grid.m').warnings;
  expect([warnings('% Malmö').length, warnings(`mpc.bus_name = {${names}};`).length]).toEqual([0, 1]);
});

it('says how to turn a MAT-file into a case', () => {
  expect(refusal(() => decodeGrid(Buffer.from('MATLAB 5.0\0'), 'grid.m')).message).toContain('savecase');
});

it('spells an element in one way', () => {
  expect([branchKey('2-1'), branchKey('1 – 2-a'), generatorKey('3.0-g')]).toEqual(['1-2-1', '1-2-A', '3-G']);
});
