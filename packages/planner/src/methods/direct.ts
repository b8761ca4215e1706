import type { ScopfResult } from '@var/scopf';
import { costOf, type Draft, Ledger, roundSizesUp, type Team } from '@var/settle';
import { countTuples, type RunLog } from '../run-log.js';
import { type Bounds, fixedAt, hasSteps, type Method, type Sizing, withStart } from '../sizing.js';
import { withFewMoves } from './few-moves.js';

/** Every tuple in one NLP: the paper's baseline. Banks in steps are rounded up, and the NLP solved again with them frozen. */
export class Direct implements Method {
  readonly modelled: Draft[];

  constructor(
    private readonly team: Team,
    private readonly log: RunLog,
  ) {
    const states = [...team.study.states.keys()].slice(1);
    this.modelled = new Ledger(team).drafts().map((draft) => ({ ...draft, states }));
  }

  async solve(bounds: Bounds): Promise<Sizing> {
    const { team, log, modelled } = this;
    const { candidates } = team.study;
    const inSteps = hasSteps(candidates);
    const draftsOf = (result: ScopfResult) =>
      modelled.map((draft, k) => ({ ...draft, settings: result.points[k].settings }));

    const request = {
      points: modelled,
      sizes: withStart(bounds, bounds.lower),
      objective: 'cost',
      inSteps: false,
    } as const;
    const [relaxed] = await log.timed('scopf', () => team.run('solve', [request]));
    if (relaxed.status === 'failed') return relaxed;
    if (relaxed.status === 'infeasible')
      return { status: 'infeasible', points: draftsOf(relaxed.result), result: relaxed.result };

    const sizes = roundSizesUp(candidates, relaxed.result.sizes);
    const frozen = {
      points: draftsOf(relaxed.result),
      sizes: fixedAt(sizes),
      objective: 'flatness',
      inSteps,
    } as const;
    const [final] = inSteps ? await log.timed('scopf', () => team.run('solve', [frozen])) : [relaxed];
    if (final.status !== 'solved')
      return {
        status: 'failed',
        message: 'no secure settings were found with the banks rounded up to whole steps',
      };

    const cost = costOf(candidates, sizes);
    const drafts = await withFewMoves(team, log, draftsOf(final.result), sizes);
    log.endIteration({
      modelledTuples: countTuples(modelled),
      violatedTuples: 0,
      selectedTuples: 0,
      objective: cost,
      objectiveKind: 'cost',
    });
    return {
      status: 'solved',
      sizes,
      cost,
      drafts,
      master: relaxed.result,
      continuousCost: inSteps ? relaxed.result.cost : undefined,
    };
  }
}
