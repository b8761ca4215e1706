import { expect, it, onTestFinished } from 'vitest';
import { LinearProgram, loadHighs } from './linear-program.js';

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 7));

/** Maximises 3x + 2y with x + y ≤ 4 and 2x ≤ 5: x = 2.5 and y = 1.5, at prices of 2 and ½. */
async function example(): Promise<LinearProgram> {
  const program = new LinearProgram(await loadHighs());
  onTestFinished(() => program.dispose());
  const [x, y] = [program.addColumn(-3, 0, 10), program.addColumn(-2, 0, 10)];
  program.addRow({ indices: [x, y], values: [1, 1] }, 4);
  program.addRow({ indices: [x], values: [2] }, 5);
  return program;
}

it('gives the optimum and the price of each row', async () => {
  const { values, prices } = (await example()).solve();
  expect([...values, ...prices]).toEqual(near(2.5, 1.5, 2, 0.5));
});

it('takes rows and columns between solves', async () => {
  const program = await example();
  program.solve();
  // z eases the first row at a cost of 1, and y + z ≤ 3.5 then stops it at 1.
  const z = program.addColumn(1, 0, 10, { indices: [0], values: [-1] });
  expect([z, program.addRow({ indices: [1, z], values: [1, 1] }, 3.5)]).toEqual([2, 2]);
  expect([...program.solve().values]).toEqual(near(2.5, 2.5, 1));
});

it('keeps whole columns whole', async () => {
  const program = await example();
  program.makeWhole([0], 100);
  expect([...program.solve().values]).toEqual(near(2, 2));
});

it('gives nothing where the rows exclude each other', async () => {
  const program = await example();
  program.addRow({ indices: [0], values: [-1] }, -3);
  expect(program.solve()).toBeUndefined();
});
