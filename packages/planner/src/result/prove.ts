import { NEGLIGIBLE_SIZE } from '@var/model';
import { checkSettings } from '@var/powerflow';
import { type Draft, draftCarrier, type Survey, sweep, type Team } from '@var/settle';
import type { RunLog } from '../run-log.js';
import type { Solved } from '../sizing.js';

/** A solution as it will be written, and what power flows of all its tuples say. */
export interface Proof {
  team: Team;
  sizes: Float64Array;
  drafts: Draft[];
  survey: Survey;
  /** Why it is not secure after all. */
  objection?: string;
}

/** The closing check, which alone may call a plan secure. It trusts nothing that the search found. */
export async function prove(searched: Team, solved: Solved, log: RunLog): Promise<Proof> {
  const { team, sizes, drafts } = onlyBuilt(searched, solved);
  log.report({ done: 0, cost: solved.cost });
  const survey = await log.timed('verification', () =>
    sweep(team, drafts, sizes, { exceptions: solved.exceptions, onProgress: (done) => log.report({ done }) }),
  );
  const [fault] = drafts.flatMap(({ settings }) => checkSettings(team.study, sizes, settings));
  const isViolated = survey.violations.some(({ enforced }) => enforced);
  const violated = survey.tuples - survey.secureTuples;
  const objection = isViolated ? `the closing power flows found ${violated} insecure tuples` : fault?.message;
  return { team, sizes, drafts, survey, objection };
}

/** Sites that were tried and left empty are no part of a plan whose study does not list them. */
export function onlyBuilt(
  searched: Team,
  { sizes, drafts }: Pick<Solved, 'sizes' | 'drafts'>,
): Pick<Proof, 'team' | 'sizes' | 'drafts'> {
  if (!searched.study.autoCandidates) return { team: searched, sizes, drafts };
  const isBuilt = (_: unknown, k: number) => sizes[k] > NEGLIGIBLE_SIZE;
  const team = searched.vary({ candidates: searched.study.candidates.filter(isBuilt) });
  return { team, sizes: sizes.filter(isBuilt), drafts: drafts.map(draftCarrier(searched.study, team.study)) };
}
