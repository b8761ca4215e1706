import type { Bench } from './bench.js';

const ITERATIVE = '--method iterative --solver ipopt';

/** The paper's methods, on the same model, workers and power flows as ours. */
export async function baselines(bench: Bench): Promise<void> {
  for (const name of ['case1', 'case2', 'case3', 'case4', 'case5']) {
    const study = `nordic/${name}`;
    const [ours, theirs] = [await bench.plan(study), await bench.plan(study, ITERATIVE)];
    if (name === 'case1' || name === 'case3')
      bench.noteSpeedUp(`${study}: against iterative on Ipopt`, ours, theirs, 20);
  }
  const direct = await bench.plan('nordic/case1', '--method direct --solver ipopt');
  bench.noteSpeedUp('nordic/case1: against direct on Ipopt', await bench.plan('nordic/case1'), direct, 200);
}
