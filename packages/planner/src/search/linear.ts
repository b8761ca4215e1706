import { type Candidate, holdsVoltage, isDynamic, NEGLIGIBLE_SIZE, type Plan } from '@var/model';
import type { Executor } from '@var/security';
import { type Extent, LinearDecomposition, type LinearExperience } from '../methods/linear/decomposition.js';
import { IncrementalDecomposition, isLarge } from '../methods/linear/incremental.js';
import type { Incurable } from '../methods/linear/master.js';
import type { RunLog } from '../run-log.js';
import { type Bounds, type Failed, isCheaper, type Solved, studyBounds } from '../sizing.js';
import type { Outcome } from './listed.js';
import { nearbySites } from './nearby-sites.js';
import { choosesSites, SiteChoice } from './site-choice.js';
import { type SiteTrial, TOKEN_SIZE } from './sites.js';
import { SwitchingRule } from './switching-rule.js';

export interface LinearOutcome extends Omit<Outcome, 'sizing' | 'experience'> {
  sizing: Solved | Incurable | Failed;
  experience: LinearExperience;
  ruledOut?: Plan['ruledOut'];
  nextBest?: Plan['nextBest'];
}

/** Of the sites that the relaxation uses, the plan is tried without each of so many of the smallest. */
const MOST_DROPS = 3;
/** A plan that is dearer than the relaxation by `gap` tries each site in so many places nearby, in so many trials at most. */
const SWAPS = { gap: 0.02, places: 2, most: 4 };

/** Sizes by the linear master. With automatic candidates, every monitored bus is a site. `only` keeps it to some sites. */
export async function sizeLinearly(
  given: Executor,
  log: RunLog,
  earlier?: LinearExperience,
  only?: Pick<Candidate, 'bus' | 'type'>[],
): Promise<LinearOutcome> {
  const executor = given.study.autoCandidates ? given.vary({ everySite: true }) : given;
  const { candidates, releasesVoltage, network } = executor.study;
  const isOffered = ({ bus, type }: Candidate) =>
    only?.some((site) => site.bus === bus && site.type === type) ?? true;
  const optional = [...candidates.keys()].filter(
    (k) =>
      isOffered(candidates[k]) &&
      isDynamic(candidates[k].type) &&
      !holdsVoltage(candidates[k], candidates[k].minSize),
  );
  const switching = new SwitchingRule(executor);
  const allowed = ({ lower, upper }: Bounds) =>
    switching.within({ lower, upper: upper.map((size, k) => (isOffered(candidates[k]) ? size : lower[k])) });
  const size = async (
    on: Executor,
    bounds = studyBounds(candidates),
    from = earlier,
    extent: Extent = 'plan',
  ): Promise<LinearOutcome & { experience: LinearDecomposition }> => {
    const Method = extent !== 'trial' && isLarge(on.study) ? IncrementalDecomposition : LinearDecomposition;
    const method = new Method(on, log, from, extent);
    const sizing = await method.solve(allowed(bounds));
    if (sizing.status === 'solved' && (await switching.rulesOut(on, sizing)))
      return size(on, bounds, method, extent);
    return {
      executor,
      sizing,
      trials: [],
      modelled: method.modelled,
      experience: method,
      ruledOut: switching.ruledOut,
    };
  };
  const isSmooth = releasesVoltage || optional.length === 0;
  if (choosesSites(executor.study)) {
    const bounds = studyBounds(candidates);
    const free = await size(
      isSmooth ? executor : executor.vary({ releaseSites: true }),
      bounds,
      earlier,
      'continuous',
    );
    if (free.sizing.status !== 'solved') return free;
    const choice = new SiteChoice(
      await free.experience.siteModel(allowed(bounds)),
      free.experience,
      isSmooth ? [] : optional,
      (...given) => size(executor, ...given),
    );
    return choice.choose(free.sizing);
  }
  if (isSmooth) return size(executor);

  // A site that must hold its voltage in every state is open or closed. One that may release it shows which to open.
  const relaxed = await size(executor.vary({ releaseSites: true }));
  if (relaxed.sizing.status !== 'solved') return relaxed;
  const { sizes, cost: relaxedCost } = relaxed.sizing;
  const used = optional.filter((k) => sizes[k] > NEGLIGIBLE_SIZE).sort((a, b) => sizes[a] - sizes[b]);
  if (used.length === 0) return relaxed;

  const trials: SiteTrial[] = [];
  const attempt = async (open: number[], reason: string) => {
    const { lower, upper } = studyBounds(candidates);
    for (const k of optional) {
      if (open.includes(k)) lower[k] = TOKEN_SIZE;
      else upper[k] = 0;
    }
    const outcome = await size(executor, { lower, upper }, relaxed.experience);
    const sites = open.map((k) => ({ bus: network.buses[candidates[k].bus].id, type: candidates[k].type }));
    trials.push({ sites, reason, cost: outcome.sizing.status === 'solved' ? outcome.sizing.cost : null });
    return { open, outcome };
  };
  let best = await attempt(used, 'relaxation');
  for (const dropped of used.slice(0, MOST_DROPS)) {
    const trial = await attempt(
      best.open.filter((k) => k !== dropped),
      'drop',
    );
    if (isBetter(trial.outcome.sizing, best.outcome.sizing)) best = trial;
  }
  // The relaxation does not see what it costs a site to hold its voltage, which differs from bus to bus.
  const swaps = best.open.toReversed().flatMap((site) =>
    nearbySites(executor.study, site, optional)
      .slice(0, SWAPS.places)
      .map((other) => ({ site, other })),
  );
  for (const { site, other } of swaps.slice(0, SWAPS.most)) {
    const { open, outcome } = best;
    if (outcome.sizing.status === 'solved' && outcome.sizing.cost <= (1 + SWAPS.gap) * relaxedCost) break;
    if (!open.includes(site) || open.includes(other)) continue;
    const trial = await attempt([...open.filter((k) => k !== site), other], 'swap');
    if (isBetter(trial.outcome.sizing, outcome.sizing)) best = trial;
  }
  return { ...best.outcome, trials, ruledOut: switching.ruledOut };
}

/** No saving is worth another exception. */
function isBetter(sizing: LinearOutcome['sizing'], than: LinearOutcome['sizing']): boolean {
  if (sizing.status !== 'solved' || than.status !== 'solved') return sizing.status === 'solved';
  const more = (sizing.exceptions?.length ?? 0) - (than.exceptions?.length ?? 0);
  return more < 0 || (more === 0 && isCheaper(sizing.cost, than.cost));
}
