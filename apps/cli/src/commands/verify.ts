import { readPlanFiles } from '@var/model';
import { verifyPlan } from '@var/planner';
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
import { messages } from '../terminal/messages.js';
import { printResult } from '../terminal/result.js';

interface Options extends ComputeOptions {
  stage?: string;
}

export function define(command: Command): void {
  command
    .description('Run a power flow of every tuple at the sizes and settings of a stored plan.')
    .addArgument(studyArgument())
    .argument('<dir>', 'the folder with plan.json and settings.csv')
    .addOption(stageOption("the stage of the transition (default: the plan's)"));
  addComputeOptions(command)
    .addHelpText('after', examples('var verify study.yaml result', 'var verify study.yaml result --json'))
    .action(run);
}

async function run(studyPath: string, folder: string, options: Options): Promise<void> {
  const stored = await readPlanFiles(folder, await openStudy(studyPath, options), { stage: options.stage });
  messages.warnings(stored.warnings);
  const assessment = await interruptible(options, (signal) =>
    verifyPlan(stored, packageOptions(options, signal)),
  );
  printResult(options, assessment, () => summariseAssessment(assessment, stored.study));
  process.exitCode = assessment.secure ? EXIT.done : EXIT.insecure;
}
