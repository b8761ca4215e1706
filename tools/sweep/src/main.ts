// pnpm sweep [--count N] [--first-seed N] [--jobs N] [--keep DIR]
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Run, runTrial, type Trial } from './trial.js';

const { values } = parseArgs({
  options: {
    count: { type: 'string', default: '100' },
    'first-seed': { type: 'string', default: '1' },
    jobs: { type: 'string', default: String(availableParallelism()) },
    keep: { type: 'string' },
  },
});
const root = values.keep ?? (await mkdtemp(join(tmpdir(), 'var-sweep-')));
const seeds = Array.from(
  { length: Number(values.count) },
  (_, k) => Number(values['first-seed']) + k,
).values();
const trials: Trial[] = [];

const describe = ({ status, cost, seconds, note }: Run) =>
  `${status === 'secure' ? cost.toFixed(2) : `${status} (${note.slice(0, 60)})`} in ${seconds.toFixed(1)} s`;

async function work(): Promise<void> {
  for (const seed of seeds) {
    const trial = await runTrial(seed, join(root, String(seed)));
    trials.push(trial);
    const misses = trial.misses.map((miss) => `\n    MISS ${miss}`).join('');
    console.log(
      `${String(seed).padStart(4)} ${trial.grid.padEnd(8)} builtin ${describe(trial.builtin).padEnd(42)} ipopt ${describe(trial.ipopt)}${misses}`,
    );
  }
}
await Promise.all(Array.from({ length: Number(values.jobs) }, work));

const counts = (solver: 'builtin' | 'ipopt') => {
  const count = (test: (run: Run) => boolean) => trials.filter((trial) => test(trial[solver])).length;
  const others = ['infeasible', 'not-converged', 'rejected', 'hung', 'crashed'].map((name) => [
    name,
    count(({ status }) => status === name),
  ]);
  return {
    'secure, cost > 0': count(({ status, cost }) => status === 'secure' && cost > 0),
    'secure, cost 0': count(({ status, cost }) => status === 'secure' && cost === 0),
    ...Object.fromEntries(others),
  };
};
console.table({ builtin: counts('builtin'), ipopt: counts('ipopt') });
const missed = trials.filter(({ misses }) => misses.length > 0).map(({ seed }) => seed);
console.log(
  `${trials.length} studies, ${missed.length} with a miss${missed.length > 0 ? `: seeds ${missed.join(', ')}, kept in ${root}` : ''}`,
);
if (missed.length > 0) process.exitCode = 1;
else if (!values.keep) await rm(root, { recursive: true });
