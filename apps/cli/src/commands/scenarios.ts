import { type Fault, InputError, splitSheet } from '@var/model';
import {
  type ArimaOrder,
  generateScenarios,
  type History,
  readHistory,
  type ScenarioOptions,
  type ScenarioSet,
  writeProfile,
} from '@var/scenarios';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addOutputOptions, examples, nonEmpty, type OutputOptions, wholeNumber } from '../options.js';
import { refuseToReplaceInput } from '../out-file.js';
import { summariseScenarios } from '../summaries/scenarios.js';
import { messages } from '../terminal/messages.js';
import { printResult } from '../terminal/result.js';

interface Options extends OutputOptions, ScenarioOptions {
  out: string;
}

export function define(command: Command): void {
  command
    .description('Fit an ARIMA model to a history of wind or sun, and write sampled scenarios as a profile.')
    .argument('<history>', 'a CSV with the columns time and factor', nonEmpty)
    .requiredOption('-o, --out <file>', 'the profile to write: a CSV scenario,period,factor', nonEmpty)
    .addOption(
      new Option('--type <type>', 'the plant; solar if left out and dark at night').choices([
        'wind',
        'solar',
      ]),
    )
    .option('--order <p,d,q>', 'the order of the model (default: by AIC)', parseOrder)
    .option('--transform <name>', '"none" fits the factors as they are, daily shape and all')
    .option('--count <n>', 'scenarios to keep (default: 10)', wholeNumber(1))
    .option('--samples <n>', 'paths to draw and choose them from (default: 1000)', wholeNumber(1))
    .option('--periods <n>', 'hours in each scenario (default: 24)', wholeNumber(1))
    .option('--seed <n>', 'the same seed gives the same file (default: 1)', wholeNumber(0));
  addOutputOptions(command)
    .addHelpText(
      'after',
      examples(
        'var scenarios wind-history.csv --out wind.csv --count 10 --seed 7',
        'var scenarios wind-history.csv --out wind.csv --order 2,0,1 --transform none --json',
      ),
    )
    .action(run);
}

function parseOrder(text: string): ArimaOrder {
  const match = /^\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text);
  if (!match) throw new InvalidArgumentError('It must be three whole numbers, such as 2,0,1.');
  return [Number(match[1]), Number(match[2]), Number(match[3])];
}

async function run(historyPath: string, options: Options): Promise<void> {
  const { out } = options;
  const history = await readHistory(historyPath);
  refuseToReplaceInput(out, splitSheet(historyPath).path, 'history');
  const set = generate(history, options);
  messages.warnings(set.warnings.map(asFlag));
  await writeProfile(out, set.scenarios);
  const { scenarios, ...facts } = set;
  const data = { ...facts, count: scenarios.length, periods: scenarios[0].length, file: out };
  printResult(options, data, () => summariseScenarios(set, out));
}

function generate(history: History, options: ScenarioOptions): ScenarioSet {
  try {
    return generateScenarios(history, options);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map(asFlag)) : error;
  }
}

/** The package names an option by its key; the user typed a flag. */
function asFlag(fault: Fault): Fault {
  return fault.key === undefined ? fault : { ...fault, key: `--${fault.key}` };
}
