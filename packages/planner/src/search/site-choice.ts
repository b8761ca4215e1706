import { NEGLIGIBLE_SIZE, type NextBestSite, type Study } from '@var/model';
import { leastSizeOf, proposeSites, type SiteModel } from '@var/security';
import type { Extent, LinearExperience } from '../methods/linear/decomposition.js';
import { type Bounds, isCheaper, type Solved } from '../sizing.js';
import type { LinearOutcome } from './linear.js';
import { type SiteTrial, TOKEN_SIZE } from './sites.js';

/** A set of open candidates, sized by power flows. It costs Infinity if it does not suffice. */
interface Trial {
  open: number[];
  reason: string;
  outcome: LinearOutcome;
  cost: number;
}

/** The most sets from the MIP, sites tried closed, rounds of exchanges, and sets that all operating points try. */
const MOST = { proposals: 5, drops: 3, exchanges: 2, confirmations: 4 };
/** How far the MIP may move settings, in spans: at first, as a share of that after a set that failed, and for a drop. */
const RADIUS = { first: 0.25, share: 0.3, drop: 1 };
/** A set is not worth power flows if the MIP itself leaves it this far over a limit, or expects it to save less than this share. */
const HOPELESS_EXCESS = 0.003;
const LEAST_SAVING = 0.005;

/** A size that is worth less than this share of its price sets no limit. */
const LEAST_WORTH = 0.1;

/** Whether the number of sites matters, and not only the Mvar at each. */
export function choosesSites({ candidates, autoCandidates }: Study): boolean {
  return (
    autoCandidates?.maxSites !== undefined ||
    candidates.some(({ fixedCost, leastSize }) => fixedCost || leastSize)
  );
}

/**
 * Sites with a fixed cost, a least size or a cap on their number. A MIP on the linear model of the continuous plan
 * proposes sets, the master sizes each by power flows, and the cheapest goes on to all operating points.
 */
export class SiteChoice {
  private readonly trials: Trial[] = [];
  /** The buses, each with the sites beside it, for which a replacement has been sought. */
  private readonly replaced = new Set<string>();
  private readonly study: Study;
  private radius = RADIUS.first;

  /** The `holding` candidates hold their voltage in every state once they are open. */
  constructor(
    private readonly model: SiteModel,
    private readonly start: LinearExperience,
    private readonly holding: number[],
    private readonly size: (bounds: Bounds, from: LinearExperience, extent: Extent) => Promise<LinearOutcome>,
  ) {
    this.study = model.layout.study;
  }

  async choose(continuous: Solved): Promise<LinearOutcome> {
    const used = builtIn(continuous.sizes);
    if (used.length === 0) return this.size(this.boundsOf(used), this.start, 'plan');
    await this.propose();
    // The continuous plan's own sites are the surest.
    const isDoubtful = !this.best || this.trials.some(({ cost }) => cost === Infinity);
    if (isDoubtful && this.isAllowed(used)) await this.try(used, 'relaxation');
    await this.drop();
    for (let round = 0, last: Trial | undefined; round < MOST.exchanges && this.best !== last; round++) {
      last = this.best;
      await this.nextBestOf(last as Trial);
    }

    const { trial, outcome } = await this.confirm(used);
    const { sizing } = outcome;
    if (sizing.status !== 'solved') return { ...outcome, trials: this.tried };
    const nextBest = trial.cost < Infinity ? await this.nextBestOf(trial, builtIn(sizing.sizes)) : undefined;
    const cost = continuous.sizes.reduce((sum, size, k) => sum + size * this.study.candidates[k].unitCost, 0);
    return {
      ...outcome,
      sizing: {
        ...sizing,
        prices: pricesFor(this.study, sizing, continuous),
        continuousCost: Math.min(cost, sizing.cost),
      },
      trials: this.tried,
      nextBest,
    };
  }

  private get ranked(): Trial[] {
    return this.trials.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
  }

  private get best(): Trial | undefined {
    return this.ranked[0];
  }

  private get failed(): number[][] {
    return this.trials.filter(({ cost }) => cost === Infinity).map(({ open }) => open);
  }

  private get tried(): SiteTrial[] {
    return this.trials.map(({ open, reason, cost }) => ({
      sites: open.map((k) => this.siteOf(k)),
      reason,
      cost: cost < Infinity ? cost : null,
    }));
  }

  private async propose(): Promise<void> {
    for (let count = 0; count < MOST.proposals; count++) {
      const { radius, failed, best } = this;
      const found = await proposeSites(this.model, {
        radius,
        failed,
        tried: this.trials.map(({ open }) => open),
      });
      if (!found || (count > 0 && found.excess > HOPELESS_EXCESS)) return;
      if (best && found.cost > (1 - LEAST_SAVING) * best.cost) return;
      // The slopes do not show where a unit reaches its limit, so they may promise too much of the settings.
      if ((await this.try(found.open, 'proposal')).cost === Infinity) this.radius *= RADIUS.share;
    }
  }

  /** Settings may stand in for a small asset by a longer move than a proposal may make. */
  private async drop(): Promise<void> {
    if (!this.best) return;
    const sizes = sizesOf(this.best);
    const smallest = builtIn(sizes)
      .filter((k) => this.model.around.lower[k] === 0)
      .sort((a, b) => sizes[a] - sizes[b]);
    for (const site of smallest.slice(0, MOST.drops)) {
      const open = this.best.open.filter((k) => k !== site);
      const isHopeless = this.failed.some((set) => open.every((k) => set.includes(k)));
      if (open.length === 0 || isHopeless) continue;
      // A set that fails takes the most power flows, so the slopes must first give it a chance.
      const chance = await proposeSites(this.model, { radius: RADIUS.drop, among: open });
      if (chance && chance.excess < HOPELESS_EXCESS) await this.try(open, 'drop');
    }
  }

  private async nextBestOf(trial: Trial, built = builtIn(sizesOf(trial))): Promise<NextBestSite[]> {
    const { candidates, network } = this.study;
    const found: NextBestSite[] = [];
    for (const site of built.filter((k) => this.model.around.lower[k] === 0)) {
      const { bus } = candidates[site];
      const kept = built.filter((k) => candidates[k].bus !== bus || this.model.around.lower[k] > 0);
      const replaces = ({ open }: Trial) =>
        open.every((k) => kept.includes(k) || candidates[k].bus !== bus) &&
        open.filter((k) => !kept.includes(k)).length <= 1;
      const key = `${bus} ${kept}`;
      if (!this.replaced.has(key)) {
        this.replaced.add(key);
        const { radius, failed } = this;
        const proposal = await proposeSites(this.model, { radius, failed, replacing: { bus, kept } });
        if (proposal && proposal.excess < HOPELESS_EXCESS) await this.try(proposal.open, 'swap');
      }
      const other = this.ranked.find(replaces);
      const added = other && builtIn(sizesOf(other)).find((k) => !kept.includes(k));
      found.push({
        ...this.siteOf(site),
        ...(other &&
          added !== undefined && {
            instead: {
              ...this.siteOf(added),
              sizeMvar: Number((sizesOf(other)[added] * network.baseMva).toPrecision(12)),
            },
          }),
        extraCost: other ? other.cost - trial.cost : null,
      });
    }
    return found;
  }

  /** A trial's cost can only rise with the other operating points, so the cheapest are taken until none can win. */
  private async confirm(used: number[]): Promise<{ trial: Trial; outcome: LinearOutcome }> {
    const plan = async (trial: Trial) => {
      const isWhole = trial.cost < Infinity && this.study.points.length === 1;
      const from = trial.cost < Infinity ? trial.outcome.experience : this.start;
      const outcome = isWhole ? trial.outcome : await this.size(this.boundsOf(trial.open), from, 'plan');
      const { sizing } = outcome;
      const [exceptions, cost] =
        sizing.status === 'solved' ? [sizing.exceptions?.length ?? 0, sizing.cost] : [Infinity, Infinity];
      return { trial, outcome, exceptions, cost };
    };
    type Planned = Awaited<ReturnType<typeof plan>>;
    // No saving is worth another exception.
    const better = (a: Planned, b: Planned) =>
      b.exceptions < a.exceptions || (b.exceptions === a.exceptions && b.cost < a.cost) ? b : a;
    const serves = ({ exceptions }: Planned) => exceptions <= (this.start.exceptions?.length ?? 0);

    const [
      first = this.trials[0] ?? (await this.try(this.isAllowed(used) ? used : [], 'relaxation')),
      ...others
    ] = this.ranked;
    let best = await plan(first);
    for (const trial of others.slice(0, MOST.confirmations - 1))
      if (!serves(best) || isCheaper(trial.cost, best.cost)) best = better(best, await plan(trial));
    if (serves(best) || !this.isAllowed(used) || String(best.trial.open) === String(used)) return best;
    return better(best, await plan(await this.try(used, 'relaxation')));
  }

  private async try(open: number[], reason: string): Promise<Trial> {
    const known = this.trials.find((trial) => String(trial.open) === String(open));
    if (known) return known;
    const outcome = await this.size(this.boundsOf(open), this.start, 'trial');
    const trial = {
      open,
      reason,
      outcome,
      cost: outcome.sizing.status === 'solved' ? outcome.sizing.cost : Infinity,
    };
    this.trials.push(trial);
    return trial;
  }

  private boundsOf(open: number[]): Bounds {
    const { lower, upper } = this.model.around;
    const least = (k: number) =>
      Math.max(leastSizeOf(this.study.candidates[k]), this.holding.includes(k) ? TOKEN_SIZE : 0);
    return {
      lower: lower.map((size, k) => (open.includes(k) ? Math.max(size, Math.min(least(k), upper[k])) : size)),
      upper: upper.map((size, k) => (open.includes(k) ? size : lower[k])),
    };
  }

  private isAllowed(open: number[]): boolean {
    const { candidates, autoCandidates } = this.study;
    return new Set(open.map((k) => candidates[k].bus)).size <= (autoCandidates?.maxSites ?? Infinity);
  }

  private siteOf(candidate: number): SiteTrial['sites'][number] {
    const { bus, type } = this.study.candidates[candidate];
    return { bus: this.study.network.buses[bus].id, type };
  }
}

function builtIn(sizes: Float64Array): number[] {
  return [...sizes.keys()].filter((k) => sizes[k] > NEGLIGIBLE_SIZE);
}

function sizesOf({ outcome }: Trial): Float64Array {
  return (outcome.sizing as Solved).sizes;
}

/** No limit binds an asset whose least size is more than enough. Those of the continuous plan then say why it is built. */
function pricesFor({ candidates }: Study, { prices, sizes }: Solved, continuous: Solved): Solved['prices'] {
  const binds = builtIn(sizes).every((k) =>
    prices?.points.some(({ sizePrices }) => sizePrices[k] > LEAST_WORTH * candidates[k].unitCost),
  );
  if (binds || !continuous.prices) return prices;
  const points = continuous.prices.points.map((at) => ({
    ...at,
    sizePrices: at.sizePrices.map((price, k) => (sizes[k] > NEGLIGIBLE_SIZE ? price : 0)),
  }));
  return { sizes, points };
}
