import { InputError, type KeyValue, readPlanFiles, resolveStudy } from '@var/model';
import { choosePoints, type PointChoice, verifyPlan } from '@var/planner';
import type { Command } from 'commander';
import { EXIT } from '../exit-status.js';
import { openStudy } from '../inputs.js';
import { interruptible } from '../interrupt.js';
import { setOption } from '../key-option.js';
import {
  addComputeOptions,
  type ComputeOptions,
  examples,
  nonEmpty,
  packageOptions,
  stageOption,
  studyArgument,
  wholeNumber,
} from '../options.js';
import { summariseAssessment } from '../summaries/assessment.js';
import { messages } from '../terminal/messages.js';
import { printResult } from '../terminal/result.js';

interface Options extends ComputeOptions, PointChoice {
  stage?: string;
  set?: KeyValue;
}

export function define(command: Command): void {
  command
    .description('Run a power flow of every tuple at the sizes and settings of a stored plan.')
    .addArgument(studyArgument())
    .argument('<dir>', 'the folder with plan.json and settings.csv')
    .addOption(stageOption("the stage of the transition (default: the plan's)"))
    .addOption(setOption())
    .option(
      '--periods <list>',
      'check only these periods: labels and ranges, such as 1-24,100',
      (list, earlier: string[] = []) => [...earlier, nonEmpty(list)],
    )
    .option('--sample <n>', 'check only so many operating points, drawn at random', wholeNumber(1))
    .option('--seed <n>', 'the same seed draws the same sample (default: 1)', wholeNumber(0));
  addComputeOptions(command)
    .addHelpText(
      'after',
      examples(
        'var verify study.yaml result',
        'var verify study.yaml result --json',
        'var verify study.yaml result --periods 1-24,100',
        'var verify study.yaml result --sample 300 --seed 7',
      ),
    )
    .action(run);
}

async function run(studyPath: string, folder: string, options: Options): Promise<void> {
  const { stage, periods, sample, seed } = options;
  if (seed !== undefined && sample === undefined)
    throw new InputError({ message: '--seed draws a sample, so it needs --sample' });
  const source = await openStudy(studyPath, options);
  // Before the settings are read, which takes a while for a long study. All stages have the same points.
  const points =
    periods || sample ? choosePoints(resolveStudy(source), { periods, sample, seed }) : undefined;
  const stored = await readPlanFiles(folder, source, { stage });
  messages.warnings(stored.warnings);
  const assessment = await interruptible(options, (signal) =>
    verifyPlan(stored, { ...packageOptions(options, signal), points }),
  );
  printResult(options, assessment, () => summariseAssessment(assessment, stored.study));
  process.exitCode = (assessment.coverage?.passed ?? assessment.secure) ? EXIT.done : EXIT.insecure;
}
