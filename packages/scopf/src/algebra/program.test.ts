import { expect, it } from 'vitest';
import { BranchTerms } from './branch-terms.js';
import { EntryList } from './lists.js';
import { Program } from './program.js';

const emptyProgram = () => new Program(new BranchTerms([], 'current', []));

it('starts each variable within its bounds', () => {
  const program = emptyProgram();
  for (const start of [-5, 0.5, 5]) program.variable(start, 0, 1);
  expect([...program.finish().start]).toEqual([0, 0.5, 1]);
});

it.each([
  [9, [4, 5]],
  [2, [2, 7]],
])('shares what a balance lacks at the start, where the first may take %d', (most, starts) => {
  const program = emptyProgram();
  const row = program.row(0, 0);
  program.addConstant(row, 9);
  for (const variable of [program.variable(1, 0, most), program.variable(2, 0, 9)]) {
    program.monomials.add(row, -1, variable);
    program.startBalanced(row, variable);
  }
  expect([...program.finish().start]).toEqual(starts);
});

it.each([
  [0.5, [1.5, 0]],
  [2.5, [0, 0]],
  [7, [0, 4]],
])('starts the excesses of 2 ≤ %d ≤ 3 at what the row lacks', (value, excesses) => {
  const program = emptyProgram();
  const row = program.row(2, 3);
  program.monomials.add(row, 1, program.variable(value, -9, 9));
  program.excess(row, 1, 10);
  program.excess(row, -1, 10);
  expect([...program.finish().start]).toEqual([value, ...excesses]);
});

it('stores each position of the lower triangle once', () => {
  const entries = new EntryList();
  for (const [row, column] of [
    [2, 0],
    [0, 0],
    [1, 2],
    [0, 2],
    [0, 0],
  ])
    entries.addSymmetric(row, column);
  const { pattern, slots } = entries.compress(3, 3);
  expect([[...pattern.rows], [...pattern.columns], [...slots]]).toEqual([
    [0, 2, 2],
    [0, 0, 1],
    [1, 0, 2, 1, 0],
  ]);
});
