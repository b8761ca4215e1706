import type { AssetOffer, Candidate, Study } from '@var/model';
import { examine, type HotSpot, rankHotSpots } from '@var/scarcity';
import { EXCESS_PRICES } from '@var/scopf';
import { type Executor, SolutionStore } from '@var/security';
import type { RunLog } from '../run-log.js';
import { SETTINGS } from '../settings.js';
import type { Infeasible } from '../sizing.js';
import { type Experience, type MethodName, type Outcome, sizeListed } from './listed.js';
import { rankBuses, spreadOut, withSites } from './new-sites.js';
import type { SiteTrial } from './sites.js';

/** Chooses sites as well as sizes. The candidates of the executor's study are what already stands. */
export async function sizeAutomatically(
  executor: Executor,
  methodName: MethodName,
  log: RunLog,
  earlier?: Experience,
): Promise<Outcome & { hotSpots: HotSpot[] }> {
  const { study } = executor;
  const { sites, types } = study.autoCandidates as NonNullable<Study['autoCandidates']>;
  const trials: SiteTrial[] = [];
  const attempt = async (from: Candidate[], buses: number[], reason: string, experience: Experience) => {
    const candidates = withSites(from, buses, types);
    const outcome = await sizeListed(executor.vary({ candidates }), methodName, log, experience);
    const tried = candidates.map(({ bus, type }) => ({ bus: study.network.buses[bus].id, type }));
    trials.push({
      sites: tried,
      reason,
      cost: outcome.sizing.status === 'solved' ? outcome.sizing.cost : null,
    });
    return outcome;
  };

  const store = new SolutionStore(executor.vary({ candidates: [] }), earlier?.store);
  const examination = await log.timed('scarcity', () =>
    examine(store, {
      maxOptimised: SETTINGS.autoSites.mostOptimised,
      onProgress: ({ done }) => log.report({ done }),
    }),
  );
  const hotSpots = rankHotSpots(study, examination);
  const modelled = examination.insecure.slice(0, 1).map(({ draft: solution }) => ({
    ...solution,
    states: solution.states.slice(0, SETTINGS.autoSites.startingStates),
  }));
  let best = await attempt(study.candidates, hottestBuses(study, hotSpots, sites, types), 'hot spots', {
    store,
    modelled,
  });

  for (
    let round = 0, stalls = 0;
    round < SETTINGS.autoSites.mostSensitivityRounds &&
    stalls < SETTINGS.autoSites.mostStalls &&
    best.sizing.status === 'infeasible';
    round++
  ) {
    const before = best.sizing;
    const ranked = rankBuses(
      best.executor.study,
      before.result,
      types,
      (worth) => worth - SETTINGS.autoSites.leastSensitivity,
    );
    if (ranked.length === 0) break;
    best = await attempt(
      best.executor.study.candidates,
      spreadOut(study, ranked, sites + round),
      'sensitivity',
      best.experience,
    );
    stalls = best.sizing.status === 'infeasible' && hasStalled(before, best.sizing) ? stalls + 1 : 0;
  }

  const rejected = new Set<number>();
  for (
    let round = 0;
    round < SETTINGS.autoSites.mostPricingRounds && rejected.size < SETTINGS.autoSites.mostRejected;
    round++
  ) {
    const { sizing } = best;
    if (sizing.status !== 'solved' || !sizing.master) break;
    // Empty sites only slow the next trial down, and their price can bring them back.
    const built = best.executor.study.candidates.filter((_, k) => sizing.sizes[k] > 0);
    const ranked = rankBuses(
      best.executor.study,
      sizing.master,
      types,
      (worth, { unitCost }) => worth / unitCost - 1 - SETTINGS.autoSites.leastPromise,
    );
    const buses = spreadOut(
      study,
      ranked.filter((bus) => !rejected.has(bus)),
      sites,
    );
    if (buses.length === 0) break;
    const trial = await attempt(built, buses, 'price', best.experience);
    if (
      trial.sizing.status === 'solved' &&
      trial.sizing.cost < sizing.cost * (1 - SETTINGS.autoSites.leastSaving)
    )
      best = trial;
    else for (const bus of buses) rejected.add(bus);
  }
  return { ...best, trials, hotSpots };
}

/** The top hot spots whose need some type can meet. */
function hottestBuses({ network }: Study, hotSpots: HotSpot[], count: number, types: AssetOffer[]): number[] {
  const useless = { production: 'reactor', absorption: 'capacitor' };
  const ids = hotSpots
    .filter(({ need }) => types.some(({ type }) => type !== useless[need]))
    .map(({ bus }) => bus);
  return [...new Set(ids)].slice(0, count).map((id) => network.buses.findIndex((bus) => bus.id === id));
}

function hasStalled(before: Infeasible, after: Infeasible): boolean {
  const tuples = ({ points }: Infeasible) =>
    points.map(({ point, states }) => `${point}:${states}`).join(' ');
  const violation = ({ result }: Infeasible) => {
    const limits = result.points.flatMap((point) => point.tuples.flatMap((tuple) => tuple.limits));
    return limits.reduce((sum, { kind, excess }) => sum + EXCESS_PRICES[kind] * excess, 0);
  };
  return (
    tuples(before) === tuples(after) && violation(after) > SETTINGS.autoSites.stalledShare * violation(before)
  );
}
