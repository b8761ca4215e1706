import type { Executor } from '@var/security';
import { Decomposed } from '../methods/decomposed.js';
import { Direct } from '../methods/direct.js';
import { Iterative } from '../methods/iterative.js';
import type { RunLog } from '../run-log.js';
import type { Sizing } from '../sizing.js';
import { SiteSearch, type SiteTrial } from './sites.js';

/** The first is the default. */
export const METHOD_NAMES = ['decomposed', 'iterative', 'direct'] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

export type Experience = ConstructorParameters<typeof Decomposed>[2];

/** The end of a search among candidates. The sizes refer to those of `executor.study`. */
export interface Outcome {
  executor: Executor;
  sizing: Sizing;
  trials: SiteTrial[];
  modelled: Decomposed['modelled'];
  /** What a search on another version of the study can start from. */
  experience: Experience;
}

/** Sizes the candidates that the executor's study lists. */
export async function sizeListed(
  executor: Executor,
  methodName: MethodName,
  log: RunLog,
  earlier?: Experience,
): Promise<Outcome> {
  const method =
    methodName === 'decomposed'
      ? new Decomposed(executor, log, earlier)
      : new { iterative: Iterative, direct: Direct }[methodName](executor, log);
  const search = new SiteSearch(executor, method, log);
  const sizing = await search.run();
  return {
    executor,
    sizing,
    trials: search.trials,
    modelled: method.modelled,
    experience: method instanceof Decomposed ? method : undefined,
  };
}
