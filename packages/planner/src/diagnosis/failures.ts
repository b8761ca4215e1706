import type { Cause, PlanException, Study } from '@var/model';
import type { ContingencyAnalysis, Failure } from '@var/security';
import { labelOf } from '../result/labels.js';
import type { Excess } from './excesses.js';
import {
  activeOverload,
  collapse,
  conflict,
  inoperable,
  noCandidate,
  shortMargin,
  sizeCap,
  slackPower,
  unitRange,
  withSiteRules,
} from './wording.js';

/** A limit that fails with every candidate free, in words. `found` says where it does so now. */
export function causeOf(study: Study, failure: Failure, found = excessOf(study, failure)): Cause {
  return withSiteRules(study, plainCause(study, failure, found));
}

function plainCause(study: Study, failure: Failure, found: Excess): Cause {
  if (failure.devices) return inoperable(study, found, failure.devices);
  const [capped] = failure.beyondCaps ?? [];
  if (capped) return sizeCap(study, found, study.candidates[capped.candidate], capped.size);
  if (found.limit === 'margin') return shortMargin(study, found, failure);
  // What stands in the way of active power is never a setting.
  if (failure.isConflict && found.limit !== 'slack' && found.limit !== 'current')
    return conflict(study, found);
  switch (found.limit) {
    case 'diverged':
      return collapse(study, found, undefined);
    case 'slack':
      return slackPower(study, found);
    case 'current':
      return activeOverload(study, found);
    case 'reactive':
      return unitRange(study, found);
    case 'deviation':
      return noCandidate(study, found, undefined);
    case 'voltage': {
      const type = found.side === 'min' ? 'capacitor' : 'reactor';
      const wasOffered = study.candidates.some(
        (candidate) => candidate.bus === found.at && candidate.type === type,
      );
      return noCandidate(study, found, wasOffered ? undefined : { bus: found.at, type });
    }
  }
}

/** What the closing power flows found of all that was set aside, with the reasons from the search. */
export function exceptionsIn(
  study: Study,
  { exceptions = [] }: ContingencyAnalysis,
  failures: Failure[],
): PlanException[] {
  const busOf = new Map(study.network.buses.map(({ id }, bus) => [id, bus]));
  const byKind = new Map(
    failures.toReversed().map((failure) => [`${failure.kind} ${study.states[failure.state].name}`, failure]),
  );
  const worstFirst = exceptions.toSorted(
    (a, b) => Number(a.contingency !== '') - Number(b.contingency !== '') || b.excess - a.excess || 0,
  );
  return worstFirst.map(({ enforced: _, tuples: __, ...violation }) => {
    // A contingency may only repeat a limit that normal operation fails.
    const failure = (byKind.get(`${violation.limit} ${violation.contingency}`) ??
      byKind.get(`${violation.limit} `)) as Failure;
    const { scenario, period } = violation;
    const found =
      violation.limit === 'diverged'
        ? { ...excessOf(study, failure), scenario, period }
        : { ...violation, at: busOf.get(violation.bus as number) as number };
    return causeOf(study, failure, found);
  });
}

function excessOf(study: Study, failure: Failure): Excess {
  return {
    ...labelOf(study, failure.point, failure.state, failure),
    excess: failure.excess,
    at: failure.bus,
  };
}
