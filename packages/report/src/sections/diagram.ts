import type { Asset, TupleLimit } from '@var/model';
import type { HotSpot } from '@var/scarcity';
import type { ContingencyAnalysis } from '@var/security';
import type { DiagramBus, NetworkChart } from '../charts.js';
import { mvar, rounded } from '../words/numbers.js';
import { ASSET_NAMES, type Wording } from '../words/wording.js';

/** Voltages by which the grid can be coloured; by bus, in p.u. */
export type VoltageLayer = [label: string, values: Float64Array];

export function voltageLayers(survey?: ContingencyAnalysis, without?: ContingencyAnalysis): VoltageLayer[] {
  const extremes = (from: ContingencyAnalysis | undefined, suffix: string): VoltageLayer[] =>
    from
      ? [
          [`Lowest voltage${suffix}`, from.vmMin],
          [`Highest voltage${suffix}`, from.vmMax],
        ]
      : [];
  return [...extremes(survey, without ? ' with the plan' : ''), ...extremes(without, ' without the assets')];
}

interface Marks {
  assets: Asset[];
  hotSpots: HotSpot[];
  limits: TupleLimit[];
  voltages: VoltageLayer[];
}

/** The buses `shown`, by index, with the branches among them. */
export function diagram(
  shown: number[],
  { assets, hotSpots, limits, voltages }: Marks,
  words: Wording,
): NetworkChart {
  const { network, states, renewables } = words.study;
  const place = new Map(shown.map((bus, k) => [bus, k]));
  const linksOf = (branches: { from: number; to: number }[]) => {
    const pairs = branches
      .filter(({ from, to }) => from !== to && place.has(from) && place.has(to))
      .map(
        ({ from, to }) =>
          [Math.min(from, to), Math.max(from, to)].map((bus) => place.get(bus)) as [number, number],
      );
    return [...new Map(pairs.map((pair) => [String(pair), pair])).values()];
  };
  const contingencies = new Set(limits.map(({ contingency }) => contingency));
  const outages = states
    .filter(({ name }) => contingencies.has(name))
    .flatMap(({ outBranches }) => outBranches.map((branch) => network.branches[branch]));
  const plants = new Set([...network.generators, ...renewables].map(({ bus }) => bus));
  const buses = shown.map((index): DiagramBus => {
    const { id, baseKv } = network.buses[index];
    const spot = hotSpots.find(({ bus }) => bus === id);
    const built = assets.filter(({ bus }) => bus === id);
    return {
      label: words.busAt(index),
      kv: rounded(baseKv, 2) ?? 0,
      hasPlant: plants.has(index) || undefined,
      isLimit: limits.some(({ bus }) => bus === id) || undefined,
      ...(built.length > 0 && {
        assets: built.map(
          ({ type, sizeMvar }) => `${mvar(sizeMvar)} ${ASSET_NAMES[type].replace('synchronous ', '')}`,
        ),
        cost: built.reduce((sum, { cost }) => sum + cost, 0),
      }),
      hotSpot: spot && { need: spot.need, weight: spot.violation / hotSpots[0].violation },
    };
  });
  return {
    buses,
    links: linksOf(network.branches),
    outages: linksOf(outages),
    voltages: voltages.map(([label, values]) => ({
      label,
      values: shown.map((bus) => rounded(values[bus], 3)),
    })),
  };
}
