import { costOf, type Study } from '@var/model';
import type { PointSolution } from '@var/scopf';
import { type DescentPoint, tightStates } from '@var/security';
import { SETTINGS } from '../../settings.js';
import type { Bounds, Failed, Solved } from '../../sizing.js';
import { LinearDecomposition } from './decomposition.js';
import type { Incurable } from './master.js';
import { isWorthScreening } from './screening.js';

const { large: LARGE } = SETTINGS;

/** Whether the last percents of the cost would take most of the run. */
export function isLarge(study: Study): boolean {
  const { network, points, states } = study;
  const busTuples = network.buses.length * points.length * states.length;
  return isWorthScreening(study) && points.length >= LARGE.from.points && busTuples >= LARGE.from.busTuples;
}

/**
 * The decomposition for many hours of a large grid, where each step of a master with many points is slow, and each
 * size that falls undoes many points. A point that fails buys what it lacks by itself, on top of what stands. Only
 * now and then does the master review the sizes, with all the points that have bought.
 */
export class IncrementalDecomposition extends LinearDecomposition {
  /** The points whose limits have set a size. */
  private buyers: DescentPoint[] = [];

  protected override async converge(bounds: Bounds, inSteps: boolean): Promise<Solved | Incurable | Failed> {
    const { store, exceptions } = this;
    this.master.isCoarse = true;
    await this.begin(inSteps);
    for (let reviews = 0; ; reviews++) {
      const solved = await this.size(this.points, bounds, inSteps);
      if (solved.status !== 'solved') return solved;
      this.keepBuyers(solved.points);
      await this.screening?.measure(solved.points, this.sizes);

      const reviewed = { cost: this.cost, exceptions: exceptions.length };
      // What was bought for an outage that is now set aside must be sold.
      for (let atOnce = 1; exceptions.length === reviewed.exceptions; ) {
        const build = this.buildOf(inSteps);
        const pending = store.pending(build);
        const wave = store.nextSpreadWave(pending);
        const secured = this.executor.study.points.length - pending.length;
        const isLastChance = pending.length === 0 || secured + wave.length > LARGE.reviews.mostSecured;
        const isWorthReview =
          reviews < LARGE.reviews.most && this.cost > (1 + LARGE.reviews.leastGrowth) * reviewed.cost;
        if (isLastChance && isWorthReview && secured <= LARGE.reviews.mostSecured) break;
        if (pending.length === 0) {
          if (await this.reopenFailing(inSteps)) continue;
          return this.resultOf(this.buyers);
        }
        // What the worst buys may serve the rest, so they try again; but ever more of them go straight to the master.
        const failures = await this.secureWave(wave, pending.length, build);
        const refusal = await this.buyFor(failures.slice(0, atOnce), bounds, inSteps);
        if (refusal) return refusal;
        atOnce = failures.length > atOnce ? 2 * atOnce : 1;
      }
      this.points = this.buyers.map(withTightWatches);
    }
  }

  private get cost(): number {
    return costOf(this.executor.study.candidates, this.sizes);
  }

  private async buyFor(
    failures: PointSolution[],
    { upper }: Bounds,
    inSteps: boolean,
  ): Promise<Incurable | Failed | undefined> {
    for (const failure of failures) {
      const before = this.cost;
      const solved = await this.size(
        [await this.watch(failure, inSteps)],
        { lower: this.sizes, upper },
        inSteps,
      );
      if (solved.status !== 'solved') return solved;
      const others = this.buyers.filter(({ point }) => point !== failure.point);
      if (this.cost > before) this.keepBuyers([...others, ...solved.points]);
    }
    return undefined;
  }

  private keepBuyers(points: DescentPoint[]): void {
    [this.buyers, this.points] = [points, points];
  }
}

/** A sweep behind the screen costs less than following the rest through every step. */
function withTightWatches(at: DescentPoint): DescentPoint {
  const tight = new Set(tightStates(at));
  return {
    ...at,
    watches: at.watches.filter(({ state, easing }) => state === 0 || easing || tight.has(state)),
  };
}
