import * as Plot from '@observablehq/plot';
import type { Range, VoltageChart } from '../src/charts.js';
import { areaKey, type Key, legend, lineKey } from './legend.js';
import { COLOURS, type Draw, decimal, plot, shortened, widest } from './look.js';

const ROW_PX = 21;
const LOOKS = {
  without: { stroke: COLOURS.orange, strokeWidth: 5 },
  with: { stroke: COLOURS.blue, strokeWidth: 5 },
  all: { stroke: COLOURS.ink, strokeWidth: 1.2 },
};

/** A row for each bus: its limits as a band, and a bar for each series. */
export const drawVoltages: Draw<VoltageChart> = ({ series, buses }, width) => {
  const rows = buses.map((bus, row) => ({ ...bus, row }));
  const labelPx = widest(
    buses.map(({ label }) => label),
    width * 0.35,
    true,
  );
  const domain = voltageDomain(buses);
  const clamp = (vm: number) => Math.min(domain[1], Math.max(domain[0], vm));
  const band = (kind: 'normal' | 'contingency', fill: string) =>
    Plot.barX(
      rows.filter((bus) => bus[kind]),
      {
        y: 'row',
        x1: (bus) => clamp(bus[kind][0]),
        x2: (bus) => clamp(bus[kind][1] ?? Infinity),
        fill,
      },
    );
  const hasTwoBands = buses.some(({ normal, contingency }) => String(normal) !== String(contingency));

  const bars = series.map(({ role }, k) =>
    Plot.ruleY(
      rows.filter(({ ranges }) => ranges[k]),
      {
        y: 'row',
        x1: ({ ranges }) => ranges[k][0],
        x2: ({ ranges }) => ranges[k][1],
        dy: series.length === 1 ? 0 : role === 'without' ? -3.5 : 3.5,
        // A held voltage has no width.
        insetLeft: -1,
        insetRight: -1,
        ...LOOKS[role],
      },
    ),
  );
  const span = (range: Range | null) =>
    range ? `${range.map((vm) => decimal(vm, 4)).join(' – ')} p.u.` : 'none';
  const title = ({ label, ranges }: (typeof rows)[number]) =>
    [`Bus ${label}`, ...series.map((one, k) => `${one.label}: ${span(ranges[k])}`)].join('\n');
  const names = (isSite: boolean) =>
    Plot.axisY(
      rows.filter((bus) => bus.isSite === isSite).map(({ row }) => row),
      {
        tickSize: 0,
        label: null,
        fontWeight: isSite ? 'bold' : undefined,
        tickFormat: (row) => shortened(buses[row].label, labelPx, true),
      },
    );

  const chart = plot({
    width,
    height: rows.length * ROW_PX + 46,
    marginTop: 6,
    marginLeft: labelPx + 12,
    x: { domain, label: 'Voltage (p.u.)', labelAnchor: 'center', labelArrow: false, ticks: width / 110 },
    y: { type: 'band', domain: rows.map(({ row }) => row), padding: 0.14 },
    marks: [
      band('contingency', COLOURS.wash),
      band('normal', COLOURS.band),
      Plot.gridX({ ticks: width / 110 }),
      names(true),
      names(false),
      // The thin line of all tuples lies behind the bar that it extends.
      ...bars.reverse(),
      Plot.tip(
        rows,
        Plot.pointerY({ y: 'row', x: ({ ranges }) => ranges.find(Boolean)[0], title, lineWidth: 30 }),
      ),
    ],
  });
  const keys = series.map(({ label, role }): Key => [label, lineKey(LOOKS[role])]);
  return [
    legend([
      ...keys,
      [hasTwoBands ? 'Allowed in normal operation' : 'Allowed', areaKey(COLOURS.band)],
      hasTwoBands && ['Allowed after an outage', areaKey(COLOURS.wash)],
    ]),
    chart,
  ];
};

/** All voltages, and the limits that are near enough to matter. */
function voltageDomain(buses: VoltageChart['buses']): Range {
  const voltages = buses.flatMap(({ ranges }) => ranges.flatMap((range) => range ?? []));
  const [low, high] = [Math.min(...voltages), Math.max(...voltages)];
  const limits = buses
    .flatMap(({ contingency }) => contingency ?? [])
    .filter((vm) => vm > low - 0.05 && vm < high + 0.05);
  return [Math.min(low, ...limits) - 0.008, Math.max(high, ...limits) + 0.008];
}
