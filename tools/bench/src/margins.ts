import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { hasPlan, type Plan } from '@var/model';
import { type Bench, describe, studyPath } from './bench.js';

const ROWS = [
  { study: 'nordic/case1', loadMargin: 0.015, atMost: 15 },
  { study: 'texas/peak', loadMargin: 0.025, atMost: 100 },
];

/** Plans with a load margin, in sweeps that check that margin; and what stating its margin costs any plan. */
export async function margins(bench: Bench): Promise<void> {
  const [file, out] = [join(bench.folder, 'margin.json'), join(bench.folder, 'margin')];
  for (const { study, loadMargin, atMost } of ROWS) {
    await writeFile(file, JSON.stringify({ version: 1, extends: studyPath(study), limits: { loadMargin } }));
    const planned = await bench.time(['plan', file, '--out', out]);
    const { status, cost }: Plan = JSON.parse(planned.stdout);
    // A study without a plan is swept at the settings of its plan without a margin.
    const verified = await bench.time([
      'verify',
      file,
      hasPlan({ status }) ? out : (await bench.plan(study)).out,
    ]);
    const name = `${study} with a margin of ${loadMargin}`;
    console.log(
      `${name}: ${describe(planned)}, ${status} at ${cost.toFixed(2)}; verify: ${describe(verified)}`,
    );
    bench.note(`${name} (${status}): sweeps`, planned.seconds / verified.seconds, { atMost });
  }
  for (const study of ['nordic/case1', 'pegase/large']) {
    const { plan, seconds } = await bench.plan(study);
    const share = (plan?.timingsSeconds.stability ?? Number.NaN) / seconds;
    bench.note(`${study}: stating the margin, % of the time`, 100 * share, { atMost: 10 });
  }
}
