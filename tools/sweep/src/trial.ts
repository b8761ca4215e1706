import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plan } from '@var/model';
import { isCheapEnough, runChecker, runVar } from '@var/testing/outside';
import { stringify } from 'yaml';
import { Dice } from './dice.js';
import { ieeeStudy } from './ieee-study.js';
import { nordicStudy } from './nordic-study.js';

const GRIDS = ['nordic', 'case30', 'case39', 'case57', 'case118'];
/** A run that takes longer counts as hung. */
const LIMIT_SECONDS = 600;

export interface Run {
  status: Plan['status'] | 'hung' | 'crashed' | 'rejected';
  cost: number;
  seconds: number;
  /** The root cause, or what went wrong. */
  note: string;
}

export interface Trial {
  seed: number;
  grid: string;
  builtin: Run;
  ipopt: Run;
  /** Empty if all is well. */
  misses: string[];
}

/** Makes the study of a seed in `folder`, plans it on both solvers, and has the checker judge each secure plan. */
export async function runTrial(seed: number, folder: string): Promise<Trial> {
  const grid = GRIDS[seed % GRIDS.length];
  const dice = new Dice(seed);
  await mkdir(folder, { recursive: true });
  const study = join(folder, 'study.yaml');
  await writeFile(
    study,
    stringify(grid === 'nordic' ? nordicStudy(dice) : await ieeeStudy(dice, grid, folder)),
  );
  const builtin = await plan(study, 'builtin', join(folder, 'builtin'));
  const ipopt = await plan(study, 'ipopt', join(folder, 'ipopt'));
  return { seed, grid, builtin, ipopt, misses: missesOf(builtin, ipopt) };
}

export function missesOf(builtin: Run, ipopt: Run): string[] {
  const faults = Object.entries({ builtin, ipopt }).filter(([, { status }]) =>
    ['hung', 'crashed', 'rejected'].includes(status),
  );
  const misses = faults.map(([solver, { status, note }]) => `${solver} ${status}: ${note}`);
  if (ipopt.status !== 'secure') return misses;
  if (builtin.status !== 'secure') return [...misses, `only Ipopt found a plan; builtin: ${builtin.note}`];
  return isCheapEnough(builtin.cost, ipopt.cost) ? misses : [...misses, 'builtin is more than 1 % dearer'];
}

async function plan(study: string, solver: string, out: string): Promise<Run> {
  const { stdout, stderr, seconds, isStopped } = await runVar(
    ['plan', study, '--out', out, '--solver', solver, '--workers', '1', '--json', '--quiet'],
    LIMIT_SECONDS,
  );
  const result: Partial<Plan> = stdout ? JSON.parse(stdout) : {};
  const { status, cost = 0, causes, message } = result;
  if (!status) return { status: isStopped ? 'hung' : 'crashed', cost, seconds, note: stderr.trim() };
  if (status !== 'secure') return { status, cost, seconds, note: causes?.[0]?.reason ?? message ?? '' };
  const { passes, says } = await runChecker(study, out);
  return { status: passes ? 'secure' : 'rejected', cost, seconds, note: passes ? '' : says };
}
