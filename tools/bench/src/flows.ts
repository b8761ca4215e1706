import { readFile } from 'node:fs/promises';
import { defineStudy, resolveStudy, type Study } from '@var/model';
import { initialSettings, TupleFlow } from '@var/powerflow';
import { sharedPath } from '@var/testing/outside';
import type { Bench } from './bench.js';
import { type Flows, matpowerFlows } from './matpower.js';

const GRID = sharedPath('grids/case1354pegase.m');
/** MATPOWER gets every tenth outage. The ratio is of those alone. */
const STRIDE = 10;
const LEAST_SECONDS = 2;
/** In p.u.: both sides must find the same voltages. */
const AGREEMENT = 1e-4;

/** N-1 power flows on one thread. Ours also check every limit. */
export async function flows(bench: Bench, matpowerFolder: string | undefined): Promise<void> {
  const document = {
    version: 1,
    network: { file: 'grid.m' },
    limits: { voltage: { min: 0.7, max: 1.3 } },
    contingencies: 'all-lines',
  } as const;
  const study = resolveStudy(await defineStudy(document, { 'grid.m': await readFile(GRID, 'utf8') }));
  const all = [...study.states.keys()].slice(1);
  console.log(`var: ${ourFlows(study, all).perSecond.toFixed(0)} flows a second over ${all.length} outages`);
  if (!matpowerFolder)
    return console.log('MATPOWER: skipped; --matpower names the folder of an installation');

  const sample = all.filter((state) => state % STRIDE === 0);
  const ours = ourFlows(study, sample);
  const branches = sample.map((state) => study.network.branches[study.states[state].outBranches[0]].id);
  const theirs = await matpowerFlows(matpowerFolder, GRID, branches, bench.folder);
  const agrees = (vm: number, k: number) =>
    Object.is(vm, theirs.lowestVoltages[k]) || Math.abs(vm - theirs.lowestVoltages[k]) < AGREEMENT;
  const agreeing = ours.lowestVoltages.filter(agrees).length;
  console.log(
    `${sample.length} outages: var ${ours.perSecond.toFixed(0)}, runpf ${theirs.perSecond.toFixed(1)} flows a second; ${agreeing} agree`,
  );
  bench.note(
    'N-1 flows: against runpf',
    agreeing === sample.length ? ours.perSecond / theirs.perSecond : Number.NaN,
    { atLeast: 150 },
  );
}

/** As in a study, which meets the same outages at every operating point, they are solved over and over. */
function ourFlows(study: Study, states: number[]): Flows {
  const [flow, settings] = [new TupleFlow(study), initialSettings(study)];
  const startMs = performance.now();
  for (let passes = 1; ; passes++) {
    flow.setPoint(0, new Float64Array(0));
    flow.solve(0, settings);
    const lowestVoltages = states.map((state) =>
      flow.solve(state, settings) ? flow.vm.reduce((least, vm) => Math.min(least, vm)) : Number.NaN,
    );
    const seconds = (performance.now() - startMs) / 1000;
    if (seconds > LEAST_SECONDS) return { perSecond: (passes * states.length) / seconds, lowestVoltages };
  }
}
