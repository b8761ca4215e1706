import type { ScopfResult } from '@var/scopf';
import { type Attempt, type Build, type Draft, draftCarrier, Ledger, type Team } from '@var/settle';
import { countTuples, type RunLog } from '../run-log.js';
import { searchSteps } from '../search/steps.js';
import {
  type Bounds,
  costOf,
  type Failed,
  hasSteps,
  type Infeasible,
  type Method,
  type Sizing,
  withStart,
} from '../sizing.js';

/** Points that join the master at one time: the sizes that the worst force usually secure the rest. */
const JOINING_AT_ONCE = 2;
/** In p.u. A point that needs no more than this beyond the master's sizes makes do with them. */
const SIZE_NOISE = 1e-6;

interface Master extends Build {
  status: 'solved';
  result?: ScopfResult;
}

/**
 * Operating points are coupled only by the sizes. A master NLP holds the few points that set them.
 * Every other point is settled alone, by power flows or else by its own NLP, and joins the master if
 * it needs more. The master relaxes the full problem, so sizes that secure all points are an optimum of it.
 */
export class Decomposed implements Method {
  /** The master's points. They only grow in number, which is why the method ends. */
  modelled: Draft[] = [];
  readonly ledger: Ledger;
  private lastSizes: Float64Array;

  /** Starts from what `earlier` learnt of another version of the study. */
  constructor(
    readonly team: Team,
    private readonly log: RunLog,
    earlier?: { ledger: Ledger; modelled: Draft[] },
  ) {
    this.ledger = new Ledger(team, earlier?.ledger);
    this.lastSizes = new Float64Array(team.study.candidates.length);
    if (earlier) this.modelled = earlier.modelled.map(draftCarrier(earlier.ledger.team.study, team.study));
  }

  async solve(bounds: Bounds): Promise<Sizing> {
    const continuous = await this.converge(bounds, false);
    if (continuous.status !== 'solved' || !hasSteps(this.team.study.candidates)) return continuous;
    return searchSteps(this, this.log, bounds, continuous);
  }

  /** The cheapest sizes within the bounds. `inSteps` keeps the banks' settings, not their sizes, on whole steps. */
  async converge(bounds: Bounds, inSteps: boolean): Promise<Sizing> {
    for (;;) {
      const master = await this.solveMaster(bounds, inSteps);
      if (master.status !== 'solved') return master;
      const cost = costOf(this.team.study.candidates, master.sizes);
      this.log.report({ cost });

      const modelledTuples = countTuples(this.modelled);
      const { violatedTuples, joiners, end } = await this.settleOthers(bounds, master);
      this.log.endIteration({
        modelledTuples,
        violatedTuples,
        selectedTuples: countTuples(joiners),
        objective: cost,
        objectiveKind: 'cost',
      });
      const joined = new Set(joiners.map(({ point }) => point));
      this.modelled = [...this.modelled.filter(({ point }) => !joined.has(point)), ...joiners];
      if (end) return end;
      if (joiners.length === 0)
        return {
          status: 'solved',
          sizes: master.sizes,
          cost,
          drafts: this.ledger.drafts(),
          master: master.result,
        };
    }
  }

  private async solveMaster(bounds: Bounds, inSteps: boolean): Promise<Master | Infeasible | Failed> {
    if (this.modelled.length === 0 || isFixed(bounds))
      return { status: 'solved', sizes: bounds.lower, inSteps };
    const request = {
      points: this.modelled,
      sizes: withStart(bounds, this.lastSizes),
      objective: 'cost',
      inSteps,
    } as const;
    const [outcome] = await this.log.timed('scopf', () => this.team.run('optimise', [request]));
    if (outcome.status === 'failed')
      return { status: 'failed', message: `in sizing the assets, ${outcome.message}` };
    const { result } = outcome;
    if (outcome.status === 'infeasible') {
      this.modelled = outcome.points;
      return { status: 'infeasible', points: outcome.points, result };
    }
    this.modelled = outcome.points.map(({ point, settings, states }) => ({ point, settings, states }));
    this.lastSizes = result.sizes;
    for (const draft of this.modelled) this.ledger.noteSolved(draft, { sizes: result.sizes, inSteps });
    return { status: 'solved', sizes: result.sizes, inSteps, result };
  }

  /** Settles points at the master's sizes until all are secure or some need more. */
  private async settleOthers(
    bounds: Bounds,
    { sizes, inSteps }: Build,
  ): Promise<{ violatedTuples: number; joiners: Draft[]; end?: Infeasible | Failed }> {
    const { ledger, log } = this;
    const build = { sizes, inSteps };
    let [violatedTuples, atOnce] = [0, JOINING_AT_ONCE];
    let retries: number[] = [];
    for (let pending = ledger.pending(build); pending.length > 0; pending = ledger.pending(build)) {
      log.report({ done: this.team.study.points.length - pending.length });
      const wave = retries.length > 0 ? retries : ledger.nextWave(pending);
      const failures = await log.timed('screening', () =>
        ledger.settle(wave, build, (count) => log.advance(count)),
      );
      if (retries.length === 0)
        violatedTuples += failures.reduce((sum, { states }) => sum + Math.max(1, states.length), 0);
      // The settings that an NLP finds for one failure often serve the next, so most get another try first.
      retries = failures.slice(atOnce).map(({ point }) => point);
      if (failures.length === 0) continue;

      const { joiners, end } = await this.solveAlone(failures.slice(0, atOnce), bounds, build);
      if (end || joiners.length > 0) return { violatedTuples, joiners, end };
      atOnce *= 2;
    }
    return { violatedTuples, joiners: [] };
  }

  /** Each point's own NLP, with the sizes bounded below by the master's. */
  private async solveAlone(
    failures: Attempt[],
    bounds: Bounds,
    build: Build,
  ): Promise<{ joiners: Draft[]; end?: Infeasible | Failed }> {
    const drafts = failures.map(({ point, settings, states }) => ({ point, settings, states }));
    // With an empty master, a point's own NLP would be the master's.
    if (this.modelled.length === 0 && !isFixed(bounds)) return { joiners: drafts.slice(0, 1) };

    const sizes = { lower: build.sizes, upper: bounds.upper, start: build.sizes };
    const requests = drafts.map((draft) => ({
      points: [draft],
      sizes,
      objective: 'cost' as const,
      inSteps: build.inSteps,
    }));
    const outcomes = await this.log.timed('opf', () => this.team.run('optimise', requests));
    const needy: { draft: Draft; cost: number }[] = [];
    for (const outcome of outcomes) {
      const { point, settings, states } = outcome.points[0];
      const draft = { point, settings, states };
      if (outcome.status === 'infeasible')
        return { joiners: [draft], end: { status: 'infeasible', points: [draft], result: outcome.result } };
      if (outcome.status === 'failed') {
        if (isFixed(bounds))
          return {
            joiners: [],
            end: { status: 'failed', message: `${this.describe(point)}, ${outcome.message}` },
          };
        needy.push({ draft, cost: 0 });
      } else if (outcome.result.sizes.some((size, k) => size > build.sizes[k] + SIZE_NOISE)) {
        this.ledger.noteSolved(draft);
        needy.push({ draft, cost: outcome.result.cost });
      } else this.ledger.noteSolved(draft, build);
    }
    return {
      joiners: needy
        .sort((a, b) => b.cost - a.cost)
        .slice(0, JOINING_AT_ONCE)
        .map(({ draft }) => draft),
    };
  }

  private describe(point: number): string {
    const { scenario, period } = this.team.study.points[point];
    return `in scenario ${scenario}, period ${period}`;
  }
}

function isFixed({ lower, upper }: Bounds): boolean {
  return lower.every((size, k) => size === upper[k]);
}
