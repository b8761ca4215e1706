import { type Capability, generatorCapability, renewableCapability, voltageExponent } from '@var/capability';
import {
  type Control,
  type ControlKind,
  isDynamic,
  type OperatingPoint,
  regulatingBuses,
  type Study,
} from '@var/model';
import type { ActivePower } from './algebra/arc-terms.js';
import { addFlows, addNode, type Node, squareScale } from './algebra/nodes.js';
import type { Program } from './algebra/program.js';
import { NONE } from './algebra/terms.js';
import { type LimitLabel, TupleLimits } from './limits.js';
import type { SettingVariables } from './point-settings.js';
import { leastSetting, type Size } from './sizes.js';
import type { ScopfSpec, TupleVoltages } from './spec.js';

/** What all tuples of a program share. */
export interface Shared {
  program: Program;
  study: Study;
  spec: ScopfSpec;
  sizes: Size[];
  controls: Control[];
  /** The place of a control among `controls`, if the element has one. */
  controlOf(kind: ControlKind, index: number): number | undefined;
}

export interface TupleInput {
  point: OperatingPoint;
  start: TupleVoltages;
  /** (15): the active power of each generator. */
  dispatch: Float64Array;
  settings: SettingVariables;
}

/** One tuple in the program. `nodes` has holes at the buses that its outage cuts off. */
export interface Tuple {
  state: number;
  nodes: Node[];
  limits: TupleLimits;
}

type Context = Shared & TupleInput & Tuple & { setting(kind: ControlKind, index: number): number };

/** Even an elastic voltage stays where the equations mean something. Enough banks would carry any load at a high enough one. */
const sensibleVoltages = (max: number): [number, number] => [0.3, Math.max(1.3, max + 0.1)];

/** Adds (6)–(22) and (26)–(30) for one state at one operating point. */
export function addTuple(
  shared: Shared,
  input: TupleInput,
  limits = new TupleLimits(shared.program, shared.spec.elastic),
): Tuple {
  const { state } = input.start;
  const tuple: Tuple = { state, nodes: [], limits };
  const setting = (kind: ControlKind, index: number) => {
    const control = shared.controlOf(kind, index);
    return control === undefined ? NONE : input.settings.of(control, state);
  };
  const context = { ...shared, ...input, ...tuple, setting };
  addBuses(context);
  addBranches(context);
  addGenerators(context);
  addRenewables(context);
  addShunts(context);
  addAssets(context);
  return tuple;
}

/** Voltages (20)–(22), and the balances (6) and (7) with their loads. */
function addBuses({
  program,
  study,
  spec,
  sizes,
  state,
  point,
  start,
  nodes,
  limits,
  setting,
}: Context): void {
  const { buses, generators } = study.network;
  const { lostBuses, outGenerators, slackGenerators } = study.states[state];
  const [lost, out] = [new Set(lostBuses), new Set(outGenerators)];
  const references = new Set(slackGenerators.map((unit) => generators[unit]?.bus));
  const held = regulatingBuses(
    study,
    Float64Array.from(sizes, (size) => (size.holdsVoltage ? size.upper : 0)),
    Uint8Array.from(generators, (_, unit) => Number(!out.has(unit))),
  );
  const bands = state === 0 ? study.limits.normalVoltage : study.limits.contingencyVoltage;

  buses.forEach((bus, index) => {
    if (lost.has(index)) return;
    const group = program.group();
    const label: LimitLabel = { kind: 'voltage', element: String(bus.id), bus: index };
    const angle = start.va[index];
    const va = references.has(index)
      ? program.variable(angle, angle, angle, group)
      : program.variable(angle, -Infinity, Infinity, group);
    const vm = held.has(index)
      ? setting('voltage', index)
      : limits.variable(
          label,
          start.vm[index],
          bands[index].min,
          bands[index].max,
          group,
          sensibleVoltages(bands[index].max),
        );
    if (held.has(index) && state === 0) limits.watch(label, vm);
    nodes[index] = addNode(program, bus, point.loadFactor, { group, va, vm });
    if (spec.elastic?.diverged === undefined || start.isPowerFlow) return;
    for (const row of [nodes[index].pRow, nodes[index].qRow])
      limits.ease({ ...label, kind: 'diverged' }, row, false, true);
  });
}

/** Flows, and the current limits (18). */
function addBranches({ program, study, state, nodes, limits, setting }: Context): void {
  const out = new Set(study.states[state].outBranches);
  const taps = new Map(study.taps.flatMap(({ branches }, tap) => branches.map((branch) => [branch, tap])));
  study.network.branches.forEach((branch, index) => {
    if (out.has(index)) return;
    const tapIndex = taps.get(index);
    const tap = tapIndex === undefined ? NONE : setting('tap', tapIndex);
    const currentMax = study.limits.enforceCurrent ? study.limits.currentMax[index] : 0;
    if (currentMax === 0) {
      addFlows(program, nodes, branch, index, tap);
      return;
    }

    // (ratio·|I_from|)² ≤ (ratio·Imax)² and |I_to|² ≤ Imax²
    const label: LimitLabel = { kind: 'current', element: branch.id, bus: branch.from };
    const bound = squareScale(currentMax) * currentMax ** 2;
    const fromRow = limits.row(label, -Infinity, tap === NONE ? bound * branch.ratio ** 2 : 0);
    if (tap !== NONE) program.monomials.add(fromRow, -bound, NONE, tap, 2);
    addFlows(program, nodes, branch, index, tap, [fromRow, limits.row(label, -Infinity, bound)]);
  });
}

/** Active power (14), (15) and reactive power (16), (26). */
function addGenerators(context: Context): void {
  const { program, study, state, dispatch, nodes, limits, setting } = context;
  const { outGenerators, slackGenerators } = study.states[state];
  const out = new Set(outGenerators);
  /** Regulating units with constant limits act as one for each bus. */
  const pooled = new Map<number, { element: string; qMin: number; qMax: number }>();

  study.network.generators.forEach(({ id, bus, pMin, pMax }, unit) => {
    if (out.has(unit)) return;
    const node = nodes[bus];
    const p: ActivePower = { variable: NONE, value: dispatch[unit] };
    if (slackGenerators.includes(unit)) {
      const [min, max] = study.limits.enforceSlackPower ? [pMin, pMax] : [-Infinity, Infinity];
      p.variable = limits.variable({ kind: 'slack', element: id, bus }, p.value, min, max, node.group);
      program.monomials.add(node.pRow, -1, p.variable);
      program.startBalanced(node.pRow, p.variable);
    } else program.addConstant(node.pRow, -p.value);

    const capability = generatorCapability(study, unit);
    const { qMin, qMax, arcs } = capability;
    const label: LimitLabel = { kind: 'reactive', element: id, bus };
    if (!study.units[unit].regulating)
      addSetOutput(context, label, capability, p, setting('generator-q', unit));
    else if (arcs.length > 0)
      addArcs(context, label, capability, p, addRegulatedOutput(context, label, qMin, qMax));
    else {
      const pool = pooled.get(bus);
      const element = pool ? String(study.network.buses[bus].id) : id;
      pooled.set(bus, { element, qMin: qMin + (pool?.qMin ?? 0), qMax: qMax + (pool?.qMax ?? 0) });
    }
  });
  for (const [bus, { element, qMin, qMax }] of pooled) {
    addRegulatedOutput(context, { kind: 'reactive', element, bus }, qMin, qMax);
  }
}

/** The plants' active power, and their reactive power (17), (27)–(30). */
function addRenewables(context: Context): void {
  const { program, study, point, nodes, setting } = context;
  study.renewables.forEach(({ name, bus }, plant) => {
    if (!nodes[bus]) return;
    const p = { variable: NONE, value: point.renewableP[plant] };
    program.addConstant(nodes[bus].pRow, -p.value);
    const label: LimitLabel = { kind: 'reactive', element: name, bus };
    addSetOutput(context, label, renewableCapability(study, plant), p, setting('renewable-q', plant));
  });
}

/** Existing shunts (8). */
function addShunts({ program, study, nodes, setting }: Context): void {
  study.shunts.forEach(({ bus }, shunt) => {
    if (nodes[bus]) program.monomials.add(nodes[bus].qRow, -1, setting('shunt', shunt), nodes[bus].vm, 2);
  });
}

/** New assets: (2)–(5) within (9)–(13). */
function addAssets({ program, study, spec, sizes, nodes, limits, settings, setting }: Context): void {
  const held = new Set<number>();
  for (const size of sizes) {
    const { type, bus } = size.candidate;
    const node = nodes[bus];
    if (!node || (size.upper === 0 && isDynamic(type) && !size.holdsVoltage)) continue;
    if (!isDynamic(type)) {
      program.monomials.add(node.qRow, type === 'reactor' ? 1 : -1, setting(type, size.index), node.vm, 2);
      continue;
    }
    const output = program.variable(0, leastSetting(size), size.upper, node.group);
    settings.keepWithinSize(output, size);
    program.monomials.add(node.qRow, -1, output, node.vm, voltageExponent(type));
    program.startBalanced(node.qRow, output);
    const label: LimitLabel = { kind: 'reactive', element: String(study.network.buses[bus].id), bus };
    if (!size.holdsVoltage || held.has(bus)) continue;
    held.add(bus);
    // What the assets of a bus lack to hold its voltage is an excess of its own, and their limit has the price of its Mvar.
    if (spec.elastic?.reactive === undefined) limits.ease(label, node.qRow, false, false);
    else addRegulatedOutput({ program, nodes, limits }, label, 0, 0);
  }
}

/** Reactive power that follows the state, to hold a voltage. */
function addRegulatedOutput(
  { program, nodes, limits }: Pick<Context, 'program' | 'nodes' | 'limits'>,
  label: LimitLabel,
  qMin: number,
  qMax: number,
): number {
  const { group, qRow } = nodes[label.bus];
  const q = limits.variable(label, 0, qMin, qMax, group);
  program.monomials.add(qRow, -1, q);
  program.startBalanced(qRow, q);
  return q;
}

/** Reactive power that is a setting. */
function addSetOutput(
  context: Context,
  label: LimitLabel,
  capability: Capability,
  p: ActivePower,
  q: number,
): void {
  context.program.monomials.add(context.nodes[label.bus].qRow, -1, q);
  addArcs(context, label, capability, p, q);
}

/** (26)–(30): Q − arc(V, P) keeps its sign. */
function addArcs(
  { program, nodes, limits }: Context,
  label: LimitLabel,
  { arcs }: Capability,
  p: ActivePower,
  q: number,
): void {
  for (const arc of arcs) {
    const row = arc.side === 'max' ? limits.row(label, -Infinity, 0) : limits.row(label, 0, Infinity);
    program.monomials.add(row, 1, q);
    program.arcs.add(row, arc, nodes[label.bus].vm, p);
  }
}
