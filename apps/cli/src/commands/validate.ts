import { type InputError, resolveStudy, type Study, type StudySource, stageNames } from '@var/model';
import type { Command } from 'commander';
import { openStudy } from '../inputs.js';
import {
  addOutputOptions,
  examples,
  type OutputOptions,
  rootOption,
  stageOption,
  studyArgument,
} from '../options.js';
import { choicesOf, summariseChoices } from '../summaries/choices.js';
import { inline } from '../summaries/layout.js';
import { title } from '../summaries/names.js';
import { count } from '../summaries/numbers.js';
import { type Paragraph, printResult } from '../terminal/result.js';

export function define(command: Command): void {
  command
    .description('Check a study and all its files without solving, and report every fault at once.')
    .addArgument(studyArgument())
    .addOption(stageOption('the stage to describe (default: the last); all are checked'))
    .addOption(rootOption());
  addOutputOptions(command)
    .addHelpText('after', examples('var validate study.yaml', 'var validate study.yaml --json'))
    .action(run);
}

async function run(
  studyPath: string,
  options: OutputOptions & { stage?: string; root?: string },
): Promise<void> {
  try {
    const source = await openStudy(studyPath, options);
    const description = describe(source, resolveStudy(source, { stage: options.stage }));
    printResult(options, description, () => summarise(description));
  } catch (error) {
    // Here the faults are the result, so --json has them too.
    const { name, faults } = error as InputError;
    if (name === 'InputError') printResult(options, { valid: false, faults }, () => []);
    throw error;
  }
}

function describe(source: StudySource, study: Study) {
  const { network, points, states } = study;
  return {
    valid: true,
    study: study.name,
    stage: study.stage,
    stages: stageNames(source),
    buses: network.buses.length,
    branches: network.branches.length,
    generators: network.generators.length,
    renewables: study.renewables.length,
    operatingPoints: points.length,
    contingencies: states.length - 1,
    tuples: points.length * states.length,
    candidates: study.candidates.length,
    autoSites: study.autoCandidates?.sites,
    choices: choicesOf(study),
    warnings: source.warnings,
    inputs: source.inputs,
  };
}

function summarise(study: ReturnType<typeof describe>): Paragraph[] {
  const elements = [
    count(study.buses, 'bus', 'buses'),
    count(study.branches, 'branch', 'branches'),
    count(study.generators, 'generator'),
    count(study.renewables, 'renewable plant'),
  ];
  const outages = count(study.contingencies, 'contingency', 'contingencies');
  const candidates =
    study.autoSites === undefined
      ? count(study.candidates, 'candidate')
      : `${count(study.autoSites, 'site')} for the planner to choose`;
  return [
    [
      title({ name: study.study, stage: study.stage }),
      `VALID, with ${count(study.warnings.length, 'warning')}.`,
    ],
    [
      elements.join(', '),
      `${count(study.tuples, 'tuple')}: ${count(study.operatingPoints, 'operating point')}, in normal operation and ${outages}`,
      candidates,
      ...(study.stages.length > 0
        ? [`${count(study.stages.length, 'stage')}: ${inline(study.stages, 12)}`]
        : []),
    ],
    summariseChoices(study.choices, study.buses),
  ];
}
