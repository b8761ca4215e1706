import { resolveStudy } from '@var/model';
import { assessGrid } from '@var/planner';
import type { Command } from 'commander';
import { EXIT } from '../exit-status.js';
import { openStudy } from '../inputs.js';
import { interruptible } from '../interrupt.js';
import {
  addComputeOptions,
  type ComputeOptions,
  examples,
  packageOptions,
  stageOption,
  studyArgument,
} from '../options.js';
import { summariseAssessment } from '../summaries/assessment.js';
import { printResult } from '../terminal/result.js';

const NEXT =
  'Other settings may be enough: "var scarcity" tries them, and "var plan" adds assets where they are not.';

export function define(command: Command): void {
  command
    .description("List the violations of the grid as it stands: nothing built, and the grid file's settings.")
    .addArgument(studyArgument())
    .addOption(stageOption());
  addComputeOptions(command)
    .addHelpText('after', examples('var assess study.yaml', 'var assess study.yaml --stage 2030 --json'))
    .action(run);
}

async function run(studyPath: string, options: ComputeOptions & { stage?: string }): Promise<void> {
  const study = resolveStudy(await openStudy(studyPath, options), { stage: options.stage });
  const assessment = await interruptible(options, (signal) =>
    assessGrid(study, packageOptions(options, signal)),
  );
  printResult(options, assessment, () => [
    ...summariseAssessment(assessment, study),
    assessment.secure ? [] : [NEXT],
  ]);
  process.exitCode = assessment.secure ? EXIT.done : EXIT.insecure;
}
