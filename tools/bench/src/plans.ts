import type { Bench, PlanRun } from './bench.js';

function noteMemory(bench: Bench, { study, peakMegabytes = Number.NaN }: PlanRun, atMost: number): void {
  bench.note(`${study}: peak memory, MB`, peakMegabytes, { atMost });
}

function noteReport(bench: Bench, { study, plan, seconds }: PlanRun): void {
  bench.note(
    `${study}: report, % of the time`,
    (100 * (plan?.timingsSeconds.report ?? Number.NaN)) / seconds,
    { atMost: 10 },
  );
}

export async function case1(bench: Bench): Promise<void> {
  const run = await bench.plan('nordic/case1');
  bench.noteSpeedUp(
    'nordic/case1: against the same on Ipopt',
    run,
    await bench.plan('nordic/case1', '--solver ipopt'),
    1,
  );
  bench.note('nordic/case1: sweeps', run.seconds / (await bench.sweepSeconds(run)), { atMost: 5 });
  noteMemory(bench, run, 1000);
}

export async function large(bench: Bench): Promise<void> {
  const run = await bench.plan('pegase/large');
  bench.note('pegase/large: sweeps', run.seconds / (await bench.sweepSeconds(run)), { atMost: 60 });
  noteMemory(bench, run, 2000);
  noteReport(bench, run);
}

export async function year(bench: Bench): Promise<void> {
  const day = await bench.plan('nordic/case1');
  const [one, two] = [
    await bench.plan('nordic/year', '--workers 1'),
    await bench.plan('nordic/year', '--workers 2'),
  ];
  bench.note('nordic/year: times case1', two.seconds / day.seconds, { atMost: 40 });
  bench.noteSpeedUp('nordic/year: two workers against one', two, one, 1.7);
  noteMemory(bench, two, 1000);
  noteReport(bench, two);
}
