import { sharedPath } from '@var/testing/outside';
import { type Bench, describe } from './bench.js';

export async function opf(bench: Bench): Promise<void> {
  for (const name of ['case1354_pegase', 'case2000_goc', 'case2869_pegase']) {
    const grid = sharedPath('grids/pglib', `pglib_opf_${name}.m`);
    const solve = async (solver: string) => {
      const run = await bench.time(['opf', grid, '--solver', solver]);
      const { objective, iterations } = JSON.parse(run.stdout || '{}');
      console.log(
        `${name} on ${solver}: ${describe(run)}, ${iterations} iterations, objective ${objective?.toFixed(1)}`,
      );
      return run;
    };
    const [ours, theirs] = [await solve('builtin'), await solve('ipopt')];
    bench.noteSpeedUp(`opf ${name}: against Ipopt`, ours, theirs, 3);
    // `init` does little but start and read the grid, which both sides must.
    const { seconds } = await bench.time(['init', grid, '--out', `${bench.folder}/starter.yaml`, '--force']);
    console.log(
      `${name}: ${seconds.toFixed(2)} s to start and read; the rest is ${((theirs.seconds - seconds) / (ours.seconds - seconds)).toFixed(1)} times as long on Ipopt`,
    );
  }
}
