import { parse } from 'node:path';
import { buildNetwork } from '../build-network.js';
import type { Grid } from '../grid.js';
import type { Branch, Network } from '../network.js';
import { Topology } from '../stages/topology.js';
import { counted, grouped } from '../text/wording.js';
import { adjustableShunts, adjustableTaps } from './adjustable.js';

/** So that a first run is short, and the file stays readable. */
const ALL_LINES_UP_TO = 200;
const LINES_OF_A_LARGE_GRID = 20;
const MOST_CONTROLS = 500;

/** Text that YAML reads back as it is. */
function scalar(value: string | number): string {
  const isPlain = typeof value === 'number' || /^\d+-\d+-\w+$|^[\w./-]+\.(?:m|raw)$/i.test(value);
  return isPlain ? String(value) : JSON.stringify(value);
}

function controlList(key: string, items: Record<string, string | number>[]): string {
  if (items.length === 0) return `  ${key}: []`;
  const rows = items.slice(0, MOST_CONTROLS).map((item) => {
    const pairs = Object.entries(item).map(([name, value]) => `${name}: ${scalar(value)}`);
    return `    - { ${pairs.join(', ')} }`;
  });
  const note =
    items.length > MOST_CONTROLS ? ` # the first ${MOST_CONTROLS} of ${grouped(items.length)}` : '';
  return [`  ${key}:${note}`, ...rows].join('\n');
}

function voltageLimits({ buses }: Network): string {
  const isUsable = buses.every(({ vmMin, vmMax }) => vmMin <= vmMax && vmMax > 0);
  const hasRoom = buses.some(({ vmMin, vmMax }) => vmMin < vmMax);
  return isUsable && hasRoom
    ? `  # Each bus has the grid file's voltage band. To replace it, in p.u.:
  # voltage: { min: 0.95, max: 1.05 }`
    : `  # The grid file's voltage bands leave no room, so this one replaces them, in p.u.
  voltage: { min: 0.9, max: 1.1 }`;
}

/** Operators allow a wider band after a contingency. It is set only where it tightens no bus's own. */
function emergencyBand({ buses }: Network): string {
  const isWider = buses.every(({ vmMin, vmMax }) => vmMin >= 0.9 && vmMax <= 1.1);
  const setting = 'contingencyVoltage: { min: 0.9, max: 1.1 }';
  return isWider
    ? `  # The usual emergency band, after a contingency. Without this line the band above holds then too.\n  ${setting}`
    : `  # Another band after a contingency:\n  # ${setting}`;
}

/** The active power in the file's own solution, to first order; in a file without one, the rating decides. */
function byLoading({ buses }: Network): (a: Branch, b: Branch) => number {
  const flow = ({ from, to, series, shift }: Branch) =>
    Math.abs(series.b * (buses[from].va - buses[to].va - shift));
  return (a, b) => flow(b) - flow(a) || b.rate - a.rate;
}

function contingencies(network: Network): string {
  const topology = new Topology(network);
  const meshed = network.branches.filter((_, branch) => !topology.isBridge(branch));
  const lines = meshed.filter(({ isLine }) => isLine);
  const others = `# Also possible: all-lines, all-branches, { file: outages.con }, or a list of branches and of
# entries like { name: double, branches: [1-2-1, 1-2-2], generators: [3-1] }.`;
  if (meshed.length === 0)
    return `# The loss of any branch would split this grid, so none is listed.\n${others}\ncontingencies: []`;
  // Some files give every branch a ratio, and so have no lines.
  const [pool, count] =
    lines.length > 0
      ? [lines, counted(lines.length, 'line')]
      : [meshed, counted(meshed.length, 'branch', 'branches')];
  const all = `${count} whose loss leaves the grid in one piece`;
  if (pool === lines && lines.length <= ALL_LINES_UP_TO)
    return `# The ${all}.\n${others}\ncontingencies: all-lines`;
  const chosen = pool.sort(byLoading(network)).slice(0, LINES_OF_A_LARGE_GRID);
  return `# For a quick first run, the ${chosen.length} most loaded of the ${all}.
${others}
contingencies:
${chosen.map(({ id }) => `  - ${scalar(id)}`).join('\n')}`;
}

/** Large enough not to bind, and in scale with the grid. */
function largestBankMvar({ buses, baseMva }: Network): number {
  const loadMva = baseMva * buses.reduce((sum, { pLoad, qLoad }) => sum + Math.hypot(pLoad, qLoad), 0);
  return Math.min(1000, Number((loadMva / 2).toPrecision(1)) || baseMva);
}

/** A commented study of a grid that runs as it is. `gridPath` leads from the study's folder to the grid file. */
export function starterStudy(grid: Grid, gridPath: string): string {
  const { network } = buildNetwork(grid, { fileName: gridPath });
  const maxMvar = largestBankMvar(network);
  const slack = network.buses.find(({ type }) => type === 'slack')?.id;
  const { id: someBus } = network.buses[network.buses.length - 1];
  const { id: someUnit } = network.generators[network.generators.length - 1];
  return `# A first study: "var validate" checks it, "var assess" shows the grid's violations, "var plan" solves it.
# Paths are relative to this file. A branch is from-to-circuit, a generator bus-unit.
version: 1
name: ${JSON.stringify(parse(gridPath).name || 'study')}

network:
  file: ${scalar(gridPath)}
  # slackBus: ${slack}
  # retiredGenerators: [${scalar(someUnit)}]

limits:
${voltageLimits(network)}
${emergencyBand(network)}
  # A band for some buses, in all states:
  # buses: [{ buses: [${someBus}], min: 0.85, max: 1.15 }]

  # No Mvar can relieve an overload in MW, or a slack generator that runs out of active power.
  # "enforce: false" waives such a limit; its excess is still reported. "scale" multiplies the ratings.
  branchCurrent: { enforce: true, scale: 1 }
  slackPower: { enforce: true }

# Where a power flow diverges after a contingency, try again with short steps before calling it a collapse.
powerFlow: { damped: true }

load:
  scale: 1 # times the grid file's load
  # profile: load.csv # period,factor

# Wind and solar plants, with a CSV of scenario,period,factor, which "var scenarios" makes from a history.
# renewables:
#   - { name: wind, type: wind, bus: ${someBus}, capacityMw: 100, profile: wind.csv, qMinMvar: -33, qMaxMvar: 33 }

${contingencies(network)}

# What may be built. The planner chooses the buses. The prices are placeholders, in k$ per Mvar.
# Other types: svc, statcom, synchronous-condenser. To name the sites yourself, give a list of
# entries like { bus: ${someBus}, type: capacitor, costPerMvar: 8, maxMvar: ${maxMvar} }.
candidates:
  auto:
    sites: 3
    types:
      - { type: capacitor, costPerMvar: 8, maxMvar: ${maxMvar} }
      - { type: reactor, costPerMvar: 8, maxMvar: ${maxMvar} }

controls:
  # To let shunts and taps move after a contingency, make the mode corrective and give their reach.
  mode: preventive
  # correctiveRange: { shuntMvar: 50, tap: 0.02 }

  # A generator holds its voltage through every contingency, which a small one may be unable to do. At a bus
  # whose Q range is this or less, the units keep a fixed Q instead: raise it to waive their voltage.
  minRegulatingMvar: 0

  # Shunts and taps that the operator may set, taken from the grid file. Where the file gives no ranges, a
  # shunt runs from off to its full value and a ratio from 0.9 to 1.1. Delete those that are in fact fixed.
${controlList('shunts', adjustableShunts(grid, network))}
${controlList('taps', adjustableTaps(grid, network))}
`;
}
