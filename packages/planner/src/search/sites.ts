import { type Candidate, costOf, holdsVoltage, isDynamic, type Plan } from '@var/model';
import type { ScopfResult } from '@var/scopf';
import type { Executor } from '@var/security';
import type { RunLog } from '../run-log.js';
import { SETTINGS } from '../settings.js';
import {
  type Bounds,
  isCheaper,
  type Method,
  type Sizing,
  type Solved,
  studyBounds,
  withStart,
} from '../sizing.js';
import { lowerBounds } from './lower-bounds.js';
import { dynamicWorth } from './prices.js';

export type SiteTrial = NonNullable<Plan['sitesTried']>[number];

export const TOKEN_SIZE = SETTINGS.dynamicSites.tokenSize;

/**
 * Chooses which optional dynamic sites to build. A built site holds its voltage in every state, which
 * can cost far more Mvar than it saves, so the choice is discrete: relax it, then drop, exchange and add.
 */
export class SiteSearch {
  readonly trials: SiteTrial[] = [];
  /** Buses whose dynamic candidates may all stay unbuilt. */
  private readonly optional: number[];
  private readonly candidates: Candidate[];
  private readonly seen = new Set<string>();
  private best: { open: number[]; sizing: Solved } | undefined;

  constructor(
    private readonly executor: Executor,
    private readonly method: Method,
    private readonly log: RunLog,
  ) {
    this.candidates = executor.study.candidates;
    const dynamic = this.candidates.filter(({ type }) => isDynamic(type));
    const forced = new Set(
      dynamic.filter((candidate) => holdsVoltage(candidate, candidate.minSize)).map(({ bus }) => bus),
    );
    this.optional = [
      ...new Set(
        dynamic.filter(({ bus, maxSize }) => !forced.has(bus) && maxSize >= TOKEN_SIZE).map(({ bus }) => bus),
      ),
    ];
  }

  async run(): Promise<Sizing> {
    if (this.optional.length === 0) return this.method.solve(studyBounds(this.candidates));
    let last = await this.attempt([], 'no dynamic site');
    if (last.status === 'solved' && !last.master) return last;

    let relaxed: ScopfResult | undefined;
    // Each set that fails brings in tuples that the relaxation lacked.
    for (
      let round = 0;
      round < SETTINGS.dynamicSites.mostRounds && this.method.modelled.length > 0;
      round++
    ) {
      const outcome = await this.relax();
      if (outcome.status === 'infeasible' && !this.best)
        return { status: 'infeasible', result: outcome.result, points: this.method.modelled };
      if (outcome.status !== 'solved') break;
      relaxed = outcome.result;
      const open = this.usedSites(relaxed.sizes);
      if (this.best && !isCheaper(relaxed.cost, this.best.sizing.cost)) return this.finish(this.best.sizing);
      if (this.seen.has(String(open))) break;
      last = await this.attempt(open, 'relaxation');
      if (last.status === 'solved') break;
    }
    const start = this.best?.open ?? (relaxed ? this.usedSites(relaxed.sizes) : []);
    for (let round = 0, from = start; round < SETTINGS.dynamicSites.mostRounds; round++) {
      if (!(await this.improve(from, this.best?.sizing.master ?? relaxed))) break;
      from = this.best?.open ?? from;
    }
    if (!this.best && !this.seen.has(String(this.optional)))
      last = await this.attempt(this.optional, 'every site');
    return this.best ? this.finish(this.best.sizing) : last;
  }

  /** Tries the sets one move away. The modelled tuples rule out most of them cheaply. */
  private async improve(from: number[], prices: ScopfResult | undefined): Promise<boolean> {
    const { executor, log, method } = this;
    const worth = (bus: number) => (prices ? dynamicWorth(prices, bus) : 0);
    const empty = this.optional
      .filter((bus) => !from.includes(bus))
      .sort((a, b) => worth(b) - worth(a))
      .slice(0, SETTINGS.dynamicSites.mostAlternatives);
    const without = (bus: number) => from.filter((other) => other !== bus);
    const moves = [
      ...from.map((bus) => ({ reason: 'drop', sites: without(bus) })),
      ...from.flatMap((bus) =>
        empty.map((other) => ({ reason: 'exchange', sites: [...without(bus), other] })),
      ),
      ...empty.map((bus) => ({ reason: 'add', sites: [...from, bus] })),
    ]
      .map(({ reason, sites }) => ({ reason, open: this.optional.filter((bus) => sites.includes(bus)) }))
      .filter(({ open }) => !this.seen.has(String(open)));
    if (method.modelled.length === 0) return false;

    const start = this.best?.sizing.sizes ?? studyBounds(this.candidates).lower;
    const results = await lowerBounds(
      executor,
      log,
      method.modelled,
      moves.map(({ open }) => this.boundsOf(open)),
      start,
      this.best?.sizing.cost,
    );
    const before = this.best;
    const ranked = moves.map((move, k) => ({ ...move, bound: results[k]?.cost ?? null }));
    for (const { open, reason, bound } of ranked.sort(
      (a, b) => (a.bound ?? Number.MAX_VALUE) - (b.bound ?? Number.MAX_VALUE),
    )) {
      if (bound !== null && (!this.best || isCheaper(bound, this.best.sizing.cost)))
        await this.attempt(open, reason);
      else this.record(open, `${reason}, on the binding tuples only`, bound);
    }
    return this.best !== before;
  }

  private async attempt(open: number[], reason: string): Promise<Sizing> {
    const sizing = await this.method.solve(this.boundsOf(open));
    this.record(open, reason, sizing.status === 'solved' ? sizing.cost : null);
    if (sizing.status === 'solved' && (!this.best || isCheaper(sizing.cost, this.best.sizing.cost)))
      this.best = { open, sizing };
    return sizing;
  }

  private async relax() {
    const bounds = studyBounds(this.candidates);
    const request = {
      points: this.method.modelled,
      sizes: withStart(bounds, bounds.lower),
      objective: 'cost',
      relaxSites: true,
      inSteps: false,
    } as const;
    const [outcome] = await this.log.timed('scopf', () => this.executor.run('solve', [request]));
    return outcome;
  }

  private record(open: number[], reason: string, cost: number | null): void {
    this.seen.add(String(open));
    const { upper } = this.boundsOf(open);
    const sites = this.candidates
      .filter((_, k) => upper[k] > 0)
      .map(({ bus, type }) => ({ bus: this.executor.study.network.buses[bus].id, type }));
    this.trials.push({ sites, reason, cost });
  }

  private usedSites(sizes: Float64Array): number[] {
    return this.optional.filter((bus) => this.dynamicAt(bus).some((k) => sizes[k] > 0));
  }

  /** A closed site has no size. An open one has at least a token of its cheapest type. */
  private boundsOf(open: number[]): Bounds {
    const { lower, upper } = studyBounds(this.candidates);
    for (const bus of this.optional) {
      const types = this.dynamicAt(bus);
      if (open.includes(bus)) lower[types.find((k) => upper[k] >= TOKEN_SIZE) as number] = TOKEN_SIZE;
      else for (const k of types) upper[k] = 0;
    }
    return { lower, upper };
  }

  /** The cheapest first. */
  private dynamicAt(bus: number): number[] {
    const { candidates } = this;
    const here = [...candidates.keys()].filter(
      (k) => candidates[k].bus === bus && isDynamic(candidates[k].type),
    );
    return here.sort((a, b) => candidates[a].unitCost - candidates[b].unitCost);
  }

  /** Removes the token where another type holds the voltage. */
  private finish(sizing: Solved): Solved {
    const sizes = sizing.sizes.slice();
    for (const types of this.optional.map((bus) => this.dynamicAt(bus))) {
      if (types.some((k) => sizes[k] > TOKEN_SIZE))
        for (const k of types) if (sizes[k] <= TOKEN_SIZE) sizes[k] = 0;
    }
    return { ...sizing, sizes, cost: costOf(this.candidates, sizes) };
  }
}
