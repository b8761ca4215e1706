import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { describeWith, repositoryRoot } from '@var/testing';
import { afterEach, expect, it, vi } from 'vitest';
import { SolverUnavailableError } from '../checked-solver.js';
import { solverSuite } from '../testing/solver-suite.js';
import { loadNativeIpopt } from './native.js';

afterEach(() => vi.unstubAllEnvs());

it('says in one line how to install a missing library', async () => {
  vi.stubEnv('VAR_IPOPT_LIBRARY', '/no/such/libipopt.so');
  const error = await loadNativeIpopt().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SolverUnavailableError);
  expect(error.message).toMatch(/^.*(apt|npm) install.*$/);
});

/** Solves the built package's way, and counts the threads that are inside a solve at once. */
const THREAD = `
const { parentPort, workerData: { entry, inside, rounds } } = require('node:worker_threads');
import(entry).then(async ({ loadSolver }) => {
  const solver = await loadSolver('ipopt');
  const n = 200;
  const indices = Int32Array.from({ length: n }, (_, j) => j);
  const problem = {
    start: new Float64Array(n).fill(3),
    lower: new Float64Array(n),
    upper: new Float64Array(n).fill(9),
    rowLower: Float64Array.of(n),
    rowUpper: Float64Array.of(n),
    jacobianPattern: { rows: new Int32Array(n), columns: indices },
    hessianPattern: { rows: indices, columns: indices },
    objective: (x) => x.reduce((sum, value) => sum + value ** 4, 0),
    gradient: (x, out) => out.set(x.map((value) => 4 * value ** 3)),
    constraints: (x, out) => out.fill(x.reduce((sum, value) => sum + value)),
    jacobian: (x, out) => out.fill(1),
    hessian: (x, factor, y, out) => out.set(x.map((value) => 12 * factor * value ** 2)),
  };
  let most = 0;
  const onIteration = () => {
    most = Math.max(most, Atomics.add(inside, 0, 1) + 1);
    Atomics.wait(inside, 1, 0, 1);
    Atomics.sub(inside, 0, 1);
  };
  const objectives = [];
  while (objectives.length < rounds) objectives.push((await solver.solve(problem, { onIteration })).objective);
  parentPort.postMessage({ most, objectives });
});`;

describeWith(['ipopt'], 'Ipopt', () => {
  solverSuite('ipopt');

  it('lets threads take turns, since MUMPS is not re-entrant', async () => {
    const entry = join(repositoryRoot, 'packages/nlp/dist/index.js');
    const workerData = { entry, inside: new Int32Array(new SharedArrayBuffer(8)), rounds: 15 };
    const threads = Array.from({ length: 3 }, () =>
      once(new Worker(THREAD, { eval: true, workerData }), 'message'),
    );
    for (const [{ most, objectives }] of await Promise.all(threads)) {
      expect(most).toBe(1);
      expect(objectives).toEqual(new Array(15).fill(expect.closeTo(200, 5)));
    }
  });
});
