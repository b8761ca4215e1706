import { Argument, type Command, InvalidArgumentError, Option } from 'commander';
import { type MessageOptions, messages } from './terminal/messages.js';

export interface OutputOptions extends MessageOptions {
  json?: boolean;
}

export interface WorkerOptions {
  workers?: number;
  queue?: string;
}

export interface ComputeOptions extends OutputOptions, WorkerOptions {
  root?: string;
}

const MAX_WORKERS = 256;

/** A parser for an option's value. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = max === Number.MAX_SAFE_INTEGER ? `${min} or more` : `from ${min} to ${max}`;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export function positiveNumber(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

/** An unset shell variable must not come to mean the current folder, or no queue. */
export function nonEmpty(text: string): string {
  if (text === '') throw new InvalidArgumentError('It must not be empty.');
  return text;
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

export const studyArgument = () => new Argument('<study>', 'the study, in YAML or JSON').argParser(nonEmpty);

export const workersOption = () =>
  new Option('--workers <n>', 'threads to compute on (default: one for each core)').argParser(
    wholeNumber(1, MAX_WORKERS),
  );

export const queueOption = (description = 'compute on the "var worker" processes at this Redis URL') =>
  new Option('--queue <url>', description).env('VAR_QUEUE').argParser(nonEmpty);

export const stageOption = (description = 'the stage of the transition (default: the last)') =>
  new Option('--stage <name>', description);

export const rootOption = () =>
  new Option('--root <dir>', 'refuse to read any file outside this folder').argParser(nonEmpty);

/** `--json` and `--quiet`, which every command with a result has. */
export function addOutputOptions(command: Command): Command {
  return command
    .option('--json', 'print the result as JSON')
    .option('-q, --quiet', 'print no progress, warnings or summary');
}

export const progressOption = () =>
  new Option('--progress <mode>', 'how progress goes to standard error')
    .choices(['auto', 'json', 'none'])
    .default('auto');

/** The options of every command that works through the tuples of a study. */
export function addComputeOptions(command: Command): Command {
  return addOutputOptions(
    command
      .addOption(workersOption())
      .addOption(queueOption())
      .addOption(rootOption())
      .addOption(progressOption()),
  );
}

/** Those options as the packages take them. */
export function packageOptions({ workers, queue }: WorkerOptions, signal: AbortSignal) {
  return { workers, queueUrl: queue, signal, onProgress: messages.progress, onNotice: messages.notice };
}
