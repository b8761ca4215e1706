import type { Asset, TupleLimit } from '@var/model';
import type { HotSpot } from '@var/scarcity';
import { type Content, html } from '../html/markup.js';
import { figure, type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { counted, visible } from '../words/numbers.js';
import type { Wording } from '../words/wording.js';
import { diagram, type VoltageLayer } from './diagram.js';
import { neighboursOf } from './neighbourhood.js';
import { placesOf } from './places.js';

interface Marks {
  assets: Asset[];
  hotSpots: HotSpot[];
  /** Those that bind or are violated, the worst first. */
  limits: TupleLimit[];
  voltages: VoltageLayer[];
}

/** The whole grid, and the hot spots in it, which were found under `condition`. */
export function network({ hotSpots, limits, ...marks }: Marks, condition: string, words: Wording): Section {
  const { network } = words.study;
  const all = [...network.buses.keys()];
  const chart = diagram(
    all,
    {
      ...marks,
      hotSpots: hotSpots.slice(0, SETTINGS.diagram.hotSpots),
      limits: limits.slice(0, SETTINGS.diagram.limits),
    },
    words,
  );
  const places = placesOf(network, neighboursOf(network), all);
  const degrees = (value: number) => Number(value.toFixed(5));
  for (const [bus, { latitude, longitude }] of places?.entries() ?? [])
    chart.buses[bus].place = { latitude: degrees(latitude), longitude: degrees(longitude) };
  const unplaced = network.buses.filter(({ coordinates }) => !coordinates).length;
  const caption = places
    ? [
        'Buses stand at their coordinates, with north at the top, and are moved apart where they would overlap. Branches are drawn straight.',
        unplaced > 0 &&
          ` Drawn beside a neighbour, for want of coordinates: ${counted(unplaced, 'bus', 'buses')}.`,
      ]
    : html`The diagram shows what is connected to what. It is not a map, which needs <code>network.coordinates</code> for half of the buses or more, and some in each island.`;
  return {
    id: 'network',
    title: 'Where',
    body: [
      figure('network', chart, `The grid’s ${counted(all.length, 'bus', 'buses')}`, caption),
      hotSpotTable(hotSpots, condition, words),
    ],
  };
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
