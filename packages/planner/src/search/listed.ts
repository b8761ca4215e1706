import type { Team } from '@var/settle';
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

/** The end of a search among candidates. The sizes refer to those of `team.study`. */
export interface Outcome {
  team: Team;
  sizing: Sizing;
  trials: SiteTrial[];
  modelled: Decomposed['modelled'];
  /** What a search on another version of the study can start from. */
  experience: Experience;
}

/** Sizes the candidates that the team's study lists. */
export async function sizeListed(
  team: Team,
  methodName: MethodName,
  log: RunLog,
  earlier?: Experience,
): Promise<Outcome> {
  const method =
    methodName === 'decomposed'
      ? new Decomposed(team, log, earlier)
      : new { iterative: Iterative, direct: Direct }[methodName](team, log);
  const search = new SiteSearch(team, method, log);
  const sizing = await search.run();
  return {
    team,
    sizing,
    trials: search.trials,
    modelled: method.modelled,
    experience: method instanceof Decomposed ? method : undefined,
  };
}
