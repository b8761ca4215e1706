import { sharedPath } from '@var/testing/outside';
import { type Bench, describe } from './bench.js';

export async function opf(bench: Bench): Promise<void> {
  for (const name of ['case1354_pegase', 'case2000_goc', 'case2869_pegase']) {
    const solve = async (solver: string) => {
      const run = await bench.time([
        'opf',
        sharedPath('grids/pglib', `pglib_opf_${name}.m`),
        '--solver',
        solver,
      ]);
      const { objective, iterations } = JSON.parse(run.stdout || '{}');
      console.log(
        `${name} on ${solver}: ${describe(run)}, ${iterations} iterations, objective ${objective?.toFixed(1)}`,
      );
      return run;
    };
    bench.noteSpeedUp(`opf ${name}: against Ipopt`, await solve('builtin'), await solve('ipopt'), 3);
  }
}
