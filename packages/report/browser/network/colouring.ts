import type { NetworkChart } from '../../src/charts.js';
import { type Key, lineKey, symbolKey } from '../legend.js';
import { COLOURS, decimal } from '../look.js';

/** One way to colour the grid. */
export interface Colouring {
  label: string;
  ofBus(bus: number): string;
  ofLink(from: number, to: number): string;
  keys: Key[];
}

const LINK = '#aab3bf';
const NO_VOLTAGE = '#ffffff';
/** In p.u. A voltage falls in the class of the last bound that it reaches. */
const BOUNDS = [0.9, 0.95, 0.98, 1.02, 1.05, 1.1];
const SHADES = ['#7f2704', COLOURS.vermilion, '#f5c06a', '#b9c0ca', '#9fd0ee', '#2b8cc9', '#08306b'];
/** From the highest level down; all further levels share the last. */
const LEVEL_SHADES = [COLOURS.purple, '#009e73', COLOURS.sky, COLOURS.orange, '#55606e', '#b9c0ca'];

export function colouringsOf(chart: NetworkChart): Colouring[] {
  const hasLevels = chart.buses.some(({ kv }) => kv > 0);
  return [...chart.voltages.map(byVoltage), ...(hasLevels || !chart.voltages[0] ? [byLevel(chart)] : [])];
}

function byVoltage({ label, values }: NetworkChart['voltages'][number]): Colouring {
  // A voltage that is held on a usual limit is not beyond it.
  const shades = values.map((vm) =>
    vm === null
      ? NO_VOLTAGE
      : SHADES[BOUNDS.filter((bound) => (bound < 1 ? vm >= bound : vm > bound)).length],
  );
  const bounds = BOUNDS.map((bound) => decimal(bound, 2));
  const range = (k: number) =>
    k === 0 ? `< ${bounds[0]}` : k === bounds.length ? `> ${bounds[k - 1]}` : `${bounds[k - 1]}–${bounds[k]}`;
  const keys = [...SHADES, NO_VOLTAGE].flatMap((fill, k): Key[] =>
    shades.includes(fill)
      ? [[fill === NO_VOLTAGE ? 'None' : range(k), symbolKey({ fill, stroke: '#0006', strokeWidth: 0.6 })]]
      : [],
  );
  return { label, ofBus: (bus) => shades[bus], ofLink: () => LINK, keys: [[`${label} (p.u.):`], ...keys] };
}

function byLevel({ buses }: NetworkChart): Colouring {
  const levels = [...new Set(buses.map(({ kv }) => kv))].sort((a, b) => b - a);
  const last = LEVEL_SHADES.length - 1;
  const ofBus = (bus: number) => LEVEL_SHADES[Math.min(last, levels.indexOf(buses[bus].kv))];
  const name = (kv: number, k: number) =>
    kv > 0 ? `${k === last && levels.length > k + 1 ? '≤ ' : ''}${kv} kV` : 'Level not given';
  return {
    label: 'Voltage level',
    ofBus,
    ofLink: (from, to) => ofBus(buses[from].kv < buses[to].kv ? from : to),
    keys: levels
      .slice(0, LEVEL_SHADES.length)
      .map((kv, k) => [name(kv, k), lineKey({ stroke: LEVEL_SHADES[k], strokeWidth: 3 })]),
  };
}
