import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { loadStudy, type Plan, resolveStudy } from '@var/model';
import { type Bench, describe, studyPath } from './bench.js';

/** Time and memory as a study keeps more of its hours or its contingencies. Those that set its sizes stay throughout. */
export async function growth(bench: Bench): Promise<void> {
  const run = async (name: string, changes: object) => {
    const file = join(bench.folder, 'variant.json');
    await writeFile(file, JSON.stringify({ version: 1, extends: studyPath(name), ...changes }));
    const { network, states, points } = resolveStudy(await loadStudy(file));
    const finished = await bench.time(['plan', file, '--out', join(bench.folder, 'variant')]);
    const { status, cost }: Plan = JSON.parse(finished.stdout);
    const size = `${network.buses.length} buses, ${states.length} states, ${points.length} points`;
    console.log(`${name}, ${size}: ${describe(finished)}, ${status} at ${cost.toFixed(1)}`);
  };

  for (const name of ['nordic/year', 'pegase/large']) {
    const { binding } = (await bench.plan(name, '--workers 2')).plan as Plan;
    const { points, states } = resolveStudy(await loadStudy(studyPath(name)));
    const periods = [...new Set(points.map(({ period }) => period))];
    const contingencies = states.slice(1).map((state) => state.name);
    const thinned = (all: string[], stride: number, kept: string[]) =>
      all.filter((item, k) => k % stride === 0 || kept.includes(item));
    for (const stride of name === 'nordic/year' ? [16, 4] : [4]) {
      await run(name, {
        periods: thinned(
          periods,
          stride,
          binding.map(({ period }) => period),
        ),
      });
    }
    await run(name, {
      contingencies: thinned(
        contingencies,
        4,
        binding.map(({ contingency }) => contingency),
      ),
    });
  }
}
