import { ASSET_TYPES, type AssetOffer, type Cause, isDynamic, type LimitKind, type Study } from '@var/model';
import type { ScopfResult } from '@var/scopf';
import { EXCESS_PRICES, type PointSolution } from '@var/scopf';
import { type Executor, solutionCarrier } from '@var/security';
import { rankBuses, spreadOut, withSites } from '../search/new-sites.js';
import { worthOf } from '../search/prices.js';
import { SETTINGS } from '../settings.js';
import { studyBounds } from '../sizing.js';
import { type Excess, excessesOf, keyOf } from './excesses.js';
import { activeOverload, collapse, noCandidate, type Remedy, slackPower, unitRange } from './wording.js';

const ROOT_FIRST: Cause['reason'][] = [
  'collapse',
  'slack-power',
  'active-overload',
  'unit-range',
  'no-candidate',
];

/**
 * Why some points cannot be secured even without caps. An NLP with a price on every limit shows what is
 * exceeded. Solving it again with banks on trial wherever they could help shows what Mvar cannot cure.
 */
export async function rootCauses(
  executor: Executor,
  points: PointSolution[],
  proof: ScopfResult,
  trialSize: number,
): Promise<Cause[]> {
  const { study } = executor;
  const [wider] = await solveElastic(executor, points, [EXCESS_PRICES]);
  const result = wider && excessesOf(study, wider).length > 0 ? wider : proof;
  const excesses = excessesOf(study, result);

  const banks: AssetOffer[] = ASSET_TYPES.filter((type) => !isDynamic(type)).map((type) => ({
    type,
    unitCost: 1,
    maxSize: trialSize,
  }));
  const sensitive = spreadOut(
    study,
    rankBuses(study, result, banks, (worth) => worth),
    SETTINGS.diagnosis.trialSites,
  );
  const sites = [
    ...new Set([...sensitive, ...excesses.slice(0, SETTINGS.diagnosis.trialSites).map(({ at }) => at)]),
  ];
  const trial = executor.vary({ candidates: withSites(study.candidates, sites, banks) });
  const carry = solutionCarrier(study, trial.study);
  const starts = (wider?.points ?? points).map((solved, k) => ({
    ...solved,
    ...carry({ ...solved, states: points[k].states }),
  }));
  const [eased, dear] = await solveElastic(trial, starts, [
    EXCESS_PRICES,
    SETTINGS.diagnosis.activePowerDear,
  ]);
  const remaining = (from: ScopfResult | undefined) =>
    new Set((from ? excessesOf(study, from) : excesses).map(keyOf));
  const [despiteBanks, despiteAll] = [remaining(eased), remaining(dear)];

  const isActive = ({ limit }: Excess) => limit === 'slack' || limit === 'current';
  // Active power that only a breach of other limits would relieve is beyond Mvar too, but is not the root.
  const isSecondary = (excess: Excess) => isActive(excess) && !despiteAll.has(keyOf(excess));
  const causeOf = (excess: Excess) => {
    const remedy = despiteBanks.has(keyOf(excess)) ? undefined : remedyFor(study, result, excess, sites);
    if (excess.limit === 'diverged') return collapse(study, excess, remedy);
    if (remedy || excess.limit === 'voltage' || excess.limit === 'deviation' || excess.limit === 'margin')
      return noCandidate(study, excess, remedy);
    return { slack: slackPower, current: activeOverload, reactive: unitRange }[excess.limit](study, excess);
  };
  return excesses
    .map((excess) => {
      const cause = causeOf(excess);
      return { cause, rank: isSecondary(excess) ? ROOT_FIRST.length : ROOT_FIRST.indexOf(cause.reason) };
    })
    .sort((a, b) => a.rank - b.rank)
    .slice(0, SETTINGS.diagnosis.mostCauses)
    .map(({ cause }) => cause);
}

async function solveElastic(
  executor: Executor,
  points: PointSolution[],
  priceLists: Record<LimitKind, number>[],
): Promise<(ScopfResult | undefined)[]> {
  const { candidates } = executor.study;
  const { lower, upper } = studyBounds(candidates);
  // Cost is no object here, so every bank stands at its full size.
  const least = lower.map((size, k) => (isDynamic(candidates[k].type) ? size : upper[k]));
  const program = {
    points,
    sizes: { lower: least, upper, start: least },
    objective: 'violation',
    relaxSites: true,
    inSteps: false,
  } as const;
  const outcomes = await executor.run(
    'solve',
    priceLists.map((elastic) => ({ ...program, elastic })),
  );
  return outcomes.map((outcome) => (outcome.status === 'failed' ? undefined : outcome.result));
}

/** A bank at the bus itself for a voltage; otherwise the trial bank of the right kind that is worth most. */
function remedyFor(study: Study, result: ScopfResult, { limit, side, at }: Excess, sites: number[]): Remedy {
  const hasTooMuch = side === (limit === 'voltage' ? 'max' : 'min');
  const type = hasTooMuch ? 'reactor' : 'capacitor';
  if (limit === 'voltage' || limit === 'reactive') return { bus: at, type };
  const worth = (bus: number) => worthOf(result, bus, type, study.correctiveRange !== undefined);
  return { bus: sites.reduce((best, bus) => (worth(bus) > worth(best) ? bus : best), at), type };
}
