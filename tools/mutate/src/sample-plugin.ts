import { type Checker, type CheckResult, CheckStatus } from '@stryker-mutator/api/check';
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { SAMPLE_VARIABLE, type Sample, sampleOf } from './sample.js';

/**
 * Stryker cannot sample, and a range of source brings all the mutants inside it. A checker can turn single
 * mutants down, which are then neither run nor scored.
 */
const sampler: Checker = {
  async init() {},
  // One group, so that `check` draws from all of them.
  async group(mutants) {
    return [mutants.map(({ id }) => id)];
  },
  async check(mutants) {
    const sample: Sample = JSON.parse(process.env[SAMPLE_VARIABLE] ?? '');
    const drawn = new Set(sampleOf(mutants, sample));
    const [taken, left]: CheckResult[] = [
      { status: CheckStatus.Passed },
      { status: CheckStatus.CompileError, reason: 'not in the sample' },
    ];
    return Object.fromEntries(mutants.map((mutant) => [mutant.id, drawn.has(mutant) ? taken : left]));
  },
};

export const strykerPlugins = [declareValuePlugin(PluginKind.Checker, 'sample', sampler)];
