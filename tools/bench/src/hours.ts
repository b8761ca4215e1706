import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { hasPlan, type Plan } from '@var/model';
import { runChecker } from '@var/testing/outside';
import { type Bench, describe, studyPath } from './bench.js';

const CHECKED_TUPLES = 3000;

/** Many hours of Texas under its whole outage list. They have no reference cost, so `var verify` and the checker judge them. */
export async function hours(bench: Bench): Promise<void> {
  const runs = [
    { study: 'texas/day', proof: 'all', atMost: 8 },
    { study: 'texas/sample', proof: 'all', atMost: 4 },
    { study: 'texas/sample', proof: 'screened', atMost: 0.5 },
  ];
  const [file, out] = [join(bench.folder, 'hours.json'), join(bench.folder, 'hours')];
  for (const { study, proof, atMost } of runs) {
    const label = `${study}, proof: ${proof}`;
    await writeFile(file, JSON.stringify({ version: 1, extends: studyPath(study), proof }));
    const planned = await bench.time(['plan', file, '--out', out]);
    const plan: Plan | undefined = planned.stdout ? JSON.parse(planned.stdout) : undefined;
    console.log(`${label}: ${describe(planned)}, ${plan?.status} at ${plan?.cost.toFixed(2)}`);
    if (!plan || !hasPlan(plan)) {
      bench.note(`${label}: sweeps`, Number.NaN, { atMost });
      continue;
    }
    const verified = await bench.time(['verify', file, out]);
    const { violations }: { violations: unknown[] } = JSON.parse(verified.stdout);
    const checked = await runChecker(studyPath(study), out, 'check-field', CHECKED_TUPLES);
    console.log(
      `    verify: ${describe(verified)}, ${violations.length} violations; checker: ${checked.says}`,
    );
    const holds = violations.length === 0 && checked.passes;
    bench.note(`${label}: sweeps`, holds ? planned.seconds / verified.seconds : Number.NaN, { atMost });
  }
}
