import type { Asset, TupleLimit } from '@var/model';
import type { HotSpot } from '@var/scarcity';
import type { NetworkChart } from '../charts.js';
import { type Content, html } from '../html/markup.js';
import { figure, type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { counted, fixed, mvar, visible } from '../words/numbers.js';
import { ASSET_NAMES, type Wording } from '../words/wording.js';
import { neighbourhood, neighboursOf } from './neighbourhood.js';
import { placesOf } from './places.js';

interface Marks {
  /** The largest first. */
  assets: Asset[];
  hotSpots: HotSpot[];
  /** Those that bind or are violated, the worst first. */
  limits: TupleLimit[];
}

/** The diagram, and the hot spots in it, which were found under `condition`. */
export function network(
  { assets, hotSpots, limits }: Marks,
  condition: string,
  words: Wording,
): Section | false {
  const { buses } = words.study.network;
  const chart = diagram(
    {
      assets: assets.slice(0, SETTINGS.diagram.assets),
      hotSpots: hotSpots.slice(0, SETTINGS.diagram.hotSpots),
      limits: limits.slice(0, SETTINGS.diagram.limits),
    },
    words,
  );
  if (chart.buses.length === 0) return false;
  const title =
    chart.buses.length < buses.length
      ? `The ${fixed(chart.buses.length)} of ${fixed(buses.length)} buses around the places that matter`
      : `The grid’s ${counted(buses.length, 'bus', 'buses')}`;
  const caption = [
    chart.buses[0].place
      ? 'Buses stand at the model’s coordinates, with north at the top, and are moved apart where they would overlap. Branches are drawn straight.'
      : 'The diagram shows what is connected to what. It is not a map.',
    assets.length > SETTINGS.diagram.assets &&
      ` The ${SETTINGS.diagram.assets} largest of the ${fixed(assets.length)} assets are marked.`,
  ];
  return {
    id: 'network',
    title: 'Where',
    body: [figure('network', chart, title, caption), hotSpotTable(hotSpots, condition, words)],
  };
}

function diagram({ assets, hotSpots, limits }: Marks, words: Wording): NetworkChart {
  const { network, states, renewables } = words.study;
  const contingencies = new Set(limits.map(({ contingency }) => contingency));
  const outages = states
    .filter(({ name }) => contingencies.has(name))
    .flatMap(({ outBranches }) => outBranches.map((branch) => network.branches[branch]));
  const limitBuses = limits.flatMap(({ bus }) => bus ?? []);
  const focus = [
    ...[...assets.map(({ bus }) => bus), ...hotSpots.map(({ bus }) => bus), ...limitBuses].map((id) =>
      words.busIndex(id),
    ),
    ...outages.flatMap(({ from, to }) => [from, to]),
  ];
  const neighbours = neighboursOf(network);
  const shown =
    network.buses.length <= SETTINGS.diagram.wholeBuses
      ? [...network.buses.keys()]
      : neighbourhood(neighbours, focus, SETTINGS.diagram.partBuses);
  const place = new Map(shown.map((bus, k) => [bus, k]));
  const plants = new Set([...network.generators, ...renewables].map(({ bus }) => bus));

  const links = new Map<string, NetworkChart['links'][number]>();
  for (const branch of network.branches) {
    const [from, to] = [
      place.get(Math.min(branch.from, branch.to)),
      place.get(Math.max(branch.from, branch.to)),
    ];
    if (from === undefined || to === undefined) continue;
    const key = `${from} ${to}`;
    links.set(key, { from, to, isOutage: links.get(key)?.isOutage || outages.includes(branch) });
  }
  const places = placesOf(network, neighbours, shown);
  const buses = shown.map((index, k) => {
    const { id } = network.buses[index];
    const spot = hotSpots.find(({ bus }) => bus === id);
    return {
      label: words.busAt(index),
      ...(places && { place: places[k] }),
      hasPlant: plants.has(index),
      continues: neighbours[index].some((next) => !place.has(next)),
      isLimit: limitBuses.includes(id),
      assets: assets
        .filter(({ bus }) => bus === id)
        .flatMap(({ type, sizeMvar }) => [mvar(sizeMvar), ASSET_NAMES[type].replace('synchronous ', '')]),
      hotSpot: spot && { need: spot.need, weight: spot.violation / hotSpots[0].violation },
    };
  });
  return { buses, links: [...links.values()] };
}

function hotSpotTable(hotSpots: HotSpot[], condition: string, words: Wording): Content {
  const isMixed = hotSpots.slice(0, SETTINGS.diagram.hotSpots).some(({ need }) => need !== hotSpots[0].need);
  const needs = { production: 'More reactive power', absorption: 'Less reactive power' };
  return (
    hotSpots.length > 0 &&
    html`<h3>Hot spots</h3>
<p>These buses leave their limits ${condition}.${isMixed && ' Settings that help one bus can push others beyond the opposite limit, so one shortage may show as both needs.'}</p>
${table(
  hotSpots,
  [
    { title: 'Bus', cell: ({ bus }) => words.bus(bus) },
    { title: 'Needs', cell: ({ need }) => needs[need] },
    { title: 'Summed violation (p.u.)', cell: ({ violation }) => visible(violation, 4), isNumber: true },
  ],
  { most: SETTINGS.diagram.hotSpots, remark: 'A violation is summed over the tuples examined.' },
)}`
  );
}
