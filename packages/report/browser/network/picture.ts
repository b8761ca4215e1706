import { create } from 'd3-selection';
import type { DiagramBus, NetworkChart } from '../../src/charts.js';
import { type Key, lineKey, symbolKey } from '../legend.js';
import { COLOURS, FONT_PX, shortened, textWidth } from '../look.js';
import type { Colouring } from './colouring.js';
import { placeLabels } from './labels.js';
import type { Point } from './layout.js';

/** What is on show: all buses in pixels, some of them outside the frame. */
export interface View {
  points: Point[];
  width: number;
  height: number;
  colouring: Colouring;
  /** The bus that was searched for. */
  found?: number;
  /** While the view moves, names are left out: placing them takes longest. */
  isMoving?: boolean;
}

/** With more buses in view than this, only the first of those that are marked get a name. */
const MOST_NAMED = 160;
const MOST_MARKED_NAMES = 12;
const PLAIN_FONT_PX = 10;
const OUTAGE = { stroke: COLOURS.ink, strokeWidth: 2.5, strokeDasharray: '5 3' };
const HOT_SPOTS = {
  production: { name: 'Hot spot: needs more Mvar', fill: COLOURS.orange },
  absorption: { name: 'Hot spot: needs less Mvar', fill: COLOURS.sky },
};

const haloPx = ({ hotSpot }: DiagramBus) => (hotSpot ? 9 + 7 * Math.sqrt(hotSpot.weight) : 0);
const at = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function markKeys({ buses, outages }: NetworkChart): (Key | false)[] {
  return [
    buses.some(({ assets }) => assets) && [
      'New asset',
      symbolKey({ symbol: 'diamond2', stroke: COLOURS.blue, strokeWidth: 2 }),
    ],
    buses.some(({ isLimit }) => isLimit) && [
      'Critical limit',
      symbolKey({ symbol: 'square', stroke: COLOURS.ink, r: 6 }),
    ],
    outages.length > 0 && ['Critical outage', lineKey(OUTAGE)],
    ...Object.entries(HOT_SPOTS).map(
      ([need, { name, fill }]): Key | false =>
        buses.some(({ hotSpot }) => hotSpot?.need === need) && [
          name,
          symbolKey({ fill, fillOpacity: 0.4, r: 7 }),
        ],
    ),
    buses.some(({ hasPlant }) => hasPlant) && [
      'Generation',
      symbolKey({ stroke: COLOURS.ink, strokeWidth: 1.2, r: 4 }),
    ],
  ];
}

/** All that shares a look is one path, so that 10,000 buses are a few dozen elements. */
export function picture(chart: NetworkChart, view: View): SVGGElement {
  const { buses, links, outages } = chart;
  const { points, width, height, colouring, found } = view;
  const group = create<SVGGElement>('svg:g').attr('fill', 'none');
  const path = (d: string, stroke: string, strokePx: number) =>
    group.append('path').attr('d', d).attr('stroke', stroke).attr('stroke-width', strokePx);
  const inView = [...points.keys()].filter((bus) => {
    const { x, y } = points[bus];
    return x >= 0 && x <= width && y >= 0 && y <= height;
  });
  const crossing = links.filter(([from, to]) => {
    const [a, b] = [points[from], points[to]];
    return (
      Math.max(a.x, b.x) >= 0 &&
      Math.min(a.x, b.x) <= width &&
      Math.max(a.y, b.y) >= 0 &&
      Math.min(a.y, b.y) <= height
    );
  });
  const dotPx = Math.max(2.5, Math.min(9, 0.22 * Math.sqrt((width * height) / (inView.length + 1))));
  const segment = ([from, to]: number[]) => `M${at(points[from])}L${at(points[to])}`;
  const dots = (those: number[], shade: string, sizePx: number) =>
    path(those.map((bus) => `M${at(points[bus])}h0`).join(''), shade, sizePx).attr('stroke-linecap', 'round');

  for (const bus of inView) {
    const { hotSpot } = buses[bus];
    if (hotSpot) dots([bus], HOT_SPOTS[hotSpot.need].fill, 2 * haloPx(buses[bus])).attr('opacity', 0.4);
  }
  const topKv = buses.reduce((most, { kv }) => Math.max(most, kv), 0);
  const isTop = ([from, to]: number[]) => topKv > 0 && buses[from].kv === topKv && buses[to].kv === topKv;
  for (const top of [false, true]) {
    const those = crossing.filter((link) => isTop(link) === top);
    for (const [shade, own] of grouped(those, ([from, to]) => colouring.ofLink(from, to)))
      path(own.map(segment).join(''), shade, dotPx * (top ? 0.24 : 0.13));
  }
  path(outages.map(segment).join(''), OUTAGE.stroke, OUTAGE.strokeWidth).attr(
    'stroke-dasharray',
    OUTAGE.strokeDasharray,
  );
  dots(inView, '#0005', dotPx + Math.min(1.2, dotPx / 7));
  dots(
    inView.filter((bus) => buses[bus].hasPlant),
    COLOURS.ink,
    1.35 * dotPx,
  );
  for (const [shade, own] of grouped(inView, colouring.ofBus)) dots(own, shade, dotPx);
  const outlines = (applies: (bus: number) => unknown, outline: string) =>
    inView
      .filter(applies)
      .map((bus) => `M${at(points[bus])}${outline}`)
      .join('');
  path(
    outlines((bus) => buses[bus].isLimit, 'm-9.5-9.5h19v19h-19z'),
    COLOURS.ink,
    1.3,
  );
  const diamonds = outlines((bus) => buses[bus].assets, 'm0-11l11 11-11 11-11-11z');
  path(diamonds, 'white', 5);
  path(diamonds, COLOURS.blue, 2.5);
  path(
    outlines((bus) => bus === found, 'm-14 0a14 14 0 1 0 28 0a14 14 0 1 0-28 0'),
    COLOURS.purple,
    3,
  );

  const lines =
    inView.length > MOST_NAMED ? [] : crossing.filter((link) => link.every((bus) => inView.includes(bus)));
  for (const { box, symbol, rows, fontPx, isEssential, fill } of view.isMoving
    ? []
    : names(buses, inView, lines, view)) {
    if (box.standsOff) {
      // To the nearest edge of the label.
      const toward = (from: number, to: number, size: number) =>
        from + Math.max(-size / 2, Math.min(size / 2, to - from));
      const edge = { x: toward(box.x, symbol.x, box.width), y: toward(box.y, symbol.y, box.height) };
      path(`M${at(symbol)}L${at(edge)}`, fill, 0.8);
    }
    group
      .append('text')
      .attr('style', `font-size:${fontPx}px;font-weight:${isEssential ? 700 : 400};fill:${fill}`)
      .selectAll('tspan')
      .data(rows)
      .join('tspan')
      .attr('x', box.x)
      .attr('y', (_, row) => box.y - box.height / 2 + (row + 0.8) * (box.height / rows.length))
      .text((row) => row);
  }
  return group.node() as SVGGElement;
}

function grouped<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/** The names that find room; those that matter get the first choice of place. */
function names(
  buses: DiagramBus[],
  inView: number[],
  links: number[][],
  { points, width, height, found }: View,
) {
  const rankOf = (bus: number) =>
    bus === found ? 0 : buses[bus].assets ? 1 : buses[bus].hotSpot || buses[bus].isLimit ? 2 : 3;
  const costOf = (bus: number) => buses[bus].cost ?? 0;
  const ranked = inView.toSorted(
    (a, b) => rankOf(a) - rankOf(b) || costOf(b) - costOf(a) || buses[b].kv - buses[a].kv,
  );
  const named =
    inView.length > MOST_NAMED ? ranked.filter((bus) => rankOf(bus) < 3).slice(0, MOST_MARKED_NAMES) : ranked;
  const labels = named.map((bus) => {
    const { label, assets = [], remark = [] } = buses[bus];
    const isEssential = rankOf(bus) < 3;
    const fontPx = isEssential ? FONT_PX - 1 : PLAIN_FONT_PX;
    const rows = [shortened(label, 170), ...assets].concat(remark);
    const size = 2 * Math.max(haloPx(buses[bus]), bus === found ? 15 : isEssential ? 12 : 5.5);
    return {
      rows,
      fontPx,
      isEssential,
      fill: assets.length > 0 ? COLOURS.blue : isEssential ? COLOURS.ink : '#55606e',
      symbol: { ...points[bus], width: size, height: size },
      width: Math.max(...rows.map((row) => textWidth(row, fontPx, isEssential))) + 4,
      height: rows.length * (fontPx + 2) + 1,
    };
  });
  const lines = links.map(([from, to]): [Point, Point] => [points[from], points[to]]);
  const boxes = placeLabels(labels, lines, { x: width / 2, y: height / 2, width, height });
  return labels.flatMap((label, k) => {
    const box = boxes[k];
    return box ? [{ ...label, box }] : [];
  });
}
