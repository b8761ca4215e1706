import * as Plot from '@observablehq/plot';
import type { DiagramBus, NetworkChart } from '../src/charts.js';
import { placeLabels } from './labels.js';
import { layOut, type Point } from './layout.js';
import { type Key, legend, lineKey, symbolKey } from './legend.js';
import { COLOURS, type Draw, FONT_PX, plot, shortened, textWidth } from './look.js';
import { layOutMap } from './map-layout.js';

type PlacedBus = DiagramBus & Point;

const BORDER_PX = 34;
const PLAIN_FONT_PX = 10;
const LINK = { stroke: '#aab3bf', strokeWidth: 1.3 };
const OUTAGE = { stroke: COLOURS.vermilion, strokeWidth: 3, strokeDasharray: '6 4', strokeLinecap: 'butt' };

/** What a bus can be, from the back of the drawing to the front. */
const ROLES: { name: string; applies: (bus: DiagramBus) => boolean; look: Plot.DotOptions; isHalo?: true }[] =
  [
    {
      name: 'Hot spot: needs more Mvar',
      applies: ({ hotSpot }) => hotSpot?.need === 'production',
      look: { fill: COLOURS.orange, fillOpacity: 0.6, r: 7 },
      isHalo: true,
    },
    {
      name: 'Hot spot: needs less Mvar',
      applies: ({ hotSpot }) => hotSpot?.need === 'absorption',
      look: {
        fill: COLOURS.sky,
        fillOpacity: 0.4,
        stroke: COLOURS.blue,
        strokeDasharray: '2 2',
        strokeWidth: 1,
        r: 7,
      },
      isHalo: true,
    },
    { name: 'Bus', applies: ({ hasPlant }) => !hasPlant, look: { fill: '#55606e', r: 3 } },
    {
      name: 'Bus with generation',
      applies: ({ hasPlant }) => hasPlant,
      look: { fill: 'white', stroke: '#55606e', r: 4 },
    },
    {
      name: 'The grid goes on',
      applies: ({ continues }) => continues,
      look: { symbol: 'asterisk', stroke: COLOURS.grey, strokeWidth: 0.7, r: 7 },
    },
    {
      name: 'Critical limit',
      applies: ({ isLimit }) => isLimit,
      look: { symbol: 'square', stroke: COLOURS.ink, strokeWidth: 1.5, r: 8 },
    },
    {
      name: 'New asset',
      applies: ({ assets }) => assets.length > 0,
      look: { symbol: 'diamond', fill: COLOURS.blue, stroke: 'white', strokeWidth: 1, r: 7 },
    },
  ];

const haloPx = ({ hotSpot }: DiagramBus) => (hotSpot ? 9 + 9 * Math.sqrt(hotSpot.weight) : 0);
const rankOf = (bus: DiagramBus) => (bus.assets.length > 0 ? 0 : bus.hotSpot || bus.isLimit ? 1 : 2);

export const drawNetwork: Draw<NetworkChart> = (chart, width) => {
  const height = Math.round(
    chart.buses[0].place
      ? 540
      : Math.min(width < 500 ? 680 : 540, 150 + (9000 * chart.buses.length) / width + 2 * chart.buses.length),
  );
  const buses: PlacedBus[] = (chart.buses[0].place ? layOutMap : layOut)(
    chart,
    width - 2 * BORDER_PX,
    height - 2 * BORDER_PX,
  ).map(({ x, y }, k) => ({
    ...chart.buses[k],
    x: x + BORDER_PX,
    y: y + BORDER_PX,
  }));
  const ends = (isOutage: boolean) =>
    chart.links
      .filter((link) => link.isOutage === isOutage)
      .map(({ from, to }): [Point, Point] => [buses[from], buses[to]]);
  const [links, outages] = [ends(false), ends(true)];
  const between = {
    x1: ([a]: Point[]) => a.x,
    y1: ([a]: Point[]) => a.y,
    x2: ([, b]: Point[]) => b.x,
    y2: ([, b]: Point[]) => b.y,
  };
  const roles = ROLES.filter(({ applies }) => buses.some(applies));
  const title = (bus: PlacedBus) =>
    [
      `Bus ${bus.label}`,
      ...bus.assets,
      ...roles.filter((role) => role.isHalo && role.applies(bus)).map(({ name }) => name),
    ].join('\n');

  const diagram = plot({
    width,
    height,
    margin: 0,
    marginTop: 0,
    marginBottom: 0,
    x: { type: 'identity', axis: null },
    y: { type: 'identity', axis: null },
    r: { type: 'identity' },
    marks: [
      Plot.link(links, { ...between, ...LINK }),
      Plot.link(outages, { ...between, ...OUTAGE }),
      ...roles.map(({ applies, look, isHalo }) =>
        Plot.dot(buses.filter(applies), { x: 'x', y: 'y', ...look, r: isHalo ? haloPx : look.r }),
      ),
      ...names(buses, [...links, ...outages], width, height),
      Plot.tip(buses, Plot.pointer({ x: 'x', y: 'y', title })),
    ],
  });
  const keys = roles.map(
    ({ name, look }): Key => [name, symbolKey({ ...look, r: Math.min(Number(look.r), 6) })],
  );
  return [legend([...keys.reverse(), outages.length > 0 && ['Critical outage', lineKey(OUTAGE)]]), diagram];
};

/** The names of the buses; those that matter get the first choice of place. */
function names(buses: PlacedBus[], lines: [Point, Point][], width: number, height: number): Plot.Markish[] {
  const labels = [...buses]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((bus) => {
      const rank = rankOf(bus);
      const isEssential = rank < 2;
      const fontPx = isEssential ? FONT_PX : PLAIN_FONT_PX;
      const rows = [shortened(bus.label, 150), ...bus.assets];
      const size = 2 * Math.max(haloPx(bus), isEssential ? 9 : bus.continues ? 6 : 4.5);
      return {
        rank,
        text: rows.join('\n'),
        isEssential,
        symbol: { x: bus.x, y: bus.y, width: size, height: size },
        width: Math.max(...rows.map((row) => textWidth(row, fontPx, isEssential))) + 2,
        height: rows.length * (fontPx + 1),
      };
    });
  const boxes = placeLabels(labels, lines, { x: width / 2, y: height / 2, width, height });
  const placed = labels.flatMap(({ rank, text, symbol }, k) =>
    boxes[k] ? [{ ...boxes[k], rank, text, symbol }] : [],
  );
  const looks = [
    { fill: COLOURS.blue, fontWeight: 'bold' },
    { fill: COLOURS.ink, fontWeight: 'bold' },
    { fill: '#55606e', fontSize: PLAIN_FONT_PX },
  ];
  const leaders = Plot.link(
    placed.filter(({ standsOff }) => standsOff),
    {
      x1: ({ symbol }) => symbol.x,
      y1: ({ symbol }) => symbol.y,
      // To the nearest edge of the label.
      x2: ({ symbol, x, width }) => x + Math.max(-width / 2, Math.min(width / 2, symbol.x - x)),
      y2: ({ symbol, y, height }) => y + Math.max(-height / 2, Math.min(height / 2, symbol.y - y)),
      stroke: COLOURS.ink,
      strokeWidth: 1,
      strokeDasharray: '1 2',
    },
  );
  const texts = looks.map((look, rank) =>
    Plot.text(
      placed.filter((label) => label.rank === rank),
      { x: 'x', y: 'y', text: 'text', stroke: 'white', strokeWidth: 3, lineHeight: 1.08, ...look },
    ),
  );
  return [leaders, ...texts.reverse()];
}
