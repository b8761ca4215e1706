import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { runProgram } from '@var/testing/outside';

export interface Flows {
  perSecond: number;
  /** By outage; NaN where it diverged. */
  lowestVoltages: number[];
}

/** `runpf` at its best: silent, on its faster core, from the solution of normal operation, to our own tolerance. */
const SCRIPT = `
[home, grid, outages] = argv(){:};
for part = {'lib', 'mips/lib', 'mp-opt-model/lib', 'mptest/lib'}, addpath(fullfile(home, part{1})); end
options = mpoption('verbose', 0, 'out.all', 0, 'pf.tol', 1e-4);
if isfield(options, 'exp') && isfield(options.exp, 'use_legacy_core'), options.exp.use_legacy_core = 1; end
base = runpf(loadcase(grid), options);
base = rmfield(base, 'order');
outages = load(outages);
ends = sort(base.branch(:, 1:2), 2);
lowest = nan(rows(outages), 1);
seconds = 0;
for k = 1:rows(outages)
  parallel = find(all(ends == sort(outages(k, 1:2)), 2));
  changed = base;
  changed.branch(parallel(outages(k, 3)), 11) = 0;
  tic; result = runpf(changed, options); seconds += toc;
  if result.success, lowest(k) = min(result.bus(:, 8)); end
end
printf('%.8f\\n', [seconds; lowest]);
`;

/** Power flows without each of some branches, named from-to-circuit, by an installed MATPOWER on Octave. */
export async function matpowerFlows(
  home: string,
  grid: string,
  branches: string[],
  scratchFolder: string,
): Promise<Flows> {
  const [script, outages] = [join(scratchFolder, 'outage_flows.m'), join(scratchFolder, 'outages.txt')];
  await writeFile(script, SCRIPT);
  await writeFile(outages, branches.join('\n').replaceAll('-', ' '));
  const { exitCode, stdout, stderr } = await runProgram(
    'octave-cli',
    ['--quiet', script, home, grid, outages],
    1800,
  );
  if (exitCode !== 0) throw new Error(`MATPOWER failed: ${stderr}`);
  const [seconds, ...lowestVoltages] = stdout.trim().split('\n').map(Number);
  return { perSecond: branches.length / seconds, lowestVoltages };
}
