import type { Bench } from './bench.js';

/** The paper's methods, on the same model and power flows as ours. */
export async function baselines(bench: Bench): Promise<void> {
  for (const number of [1, 2, 3, 4, 5]) {
    await bench.plan(`nordic/case${number}`);
    await bench.plan(`nordic/case${number}`, '--method iterative');
  }
  // Ipopt runs in one thread at a time, so both sides get one.
  const race = async (study: string, method: string, atLeast: number) => {
    const ours = await bench.plan(study, '--workers 1');
    const theirs = await bench.plan(study, `--workers 1 --method ${method} --solver ipopt`);
    bench.noteSpeedUp(`${study}: against ${method} on Ipopt`, ours, theirs, atLeast);
  };
  await race('nordic/case1', 'iterative', 20);
  await race('nordic/case3', 'iterative', 20);
  await race('nordic/case1', 'direct', 200);
}
