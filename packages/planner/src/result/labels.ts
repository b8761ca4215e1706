import {
  type Asset,
  elementIdentity,
  NEGLIGIBLE_SIZE,
  type Study,
  type TupleLimit,
  type Violation,
} from '@var/model';
import type { ActiveLimit } from '@var/scopf';
import type { ContingencyAnalysis } from '@var/security';

/** A limit of an NLP in the names that people read. */
export function labelOf(
  { points, states, network }: Study,
  point: number,
  state: number,
  { kind, side, element, bus }: Pick<ActiveLimit, 'kind' | 'side' | 'element' | 'bus'>,
): TupleLimit {
  const { scenario, period } = points[point];
  return {
    limit: kind,
    side,
    element,
    ...elementIdentity(network, element),
    bus: network.buses[bus].id,
    scenario,
    period,
    contingency: states[state].name,
  };
}

export function assetsOf({ candidates, network }: Study, sizes: Float64Array): Asset[] {
  return candidates.flatMap(({ bus, type, unitCost, fixedCost = 0 }, k) => {
    if (sizes[k] <= NEGLIGIBLE_SIZE) return [];
    const { id, name, mrid } = network.buses[bus];
    return [
      {
        bus: id,
        busName: name,
        ...(mrid && { busMrid: mrid }),
        type,
        sizeMvar: withoutNoise(sizes[k] * network.baseMva),
        cost: withoutNoise(unitCost * sizes[k] + fixedCost),
      },
    ];
  });
}

export function totalCost(assets: Asset[]): number {
  return withoutNoise(assets.reduce((sum, { cost }) => sum + cost, 0));
}

/** The worst excess of each limit that the study does not enforce. */
export function waivedIn(analysis: ContingencyAnalysis): Violation[] {
  return analysis.violations
    .filter(({ enforced }) => !enforced)
    .map(({ enforced: _, ...violation }) => violation);
}

/** Three steps of 10 Mvar are 30, not the 30.000000000000004 that p.u. makes of them. */
function withoutNoise(value: number): number {
  return Number(value.toPrecision(14));
}
