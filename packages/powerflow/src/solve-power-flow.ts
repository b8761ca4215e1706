import { GRID_CONTROLS, type GridControl, type Network, selectControls } from '@var/model';
import { ControlledFlow } from './grid-flow/controlled-flow.js';
import type { GridFlow, Output } from './grid-flow/grid-flow.js';
import { PlainFlow } from './grid-flow/plain-flow.js';
import { wrapDegrees } from './grid-flow/wrap-degrees.js';

export interface PowerFlowOptions {
  /** A bus whose generators pass a reactive limit stays at that limit and releases its voltage. Never a slack. */
  qLimits?: boolean;
  /** Applies all the network's controls but its taps, and reactive limits from which a bus can return, unless `qLimits` is false. */
  controls?: boolean;
  /** Like `controls`, with the taps. */
  taps?: boolean;
}

/** In the grid file's numbers and units. Without convergence, the values are those of the start. */
export interface PowerFlowResult {
  converged: boolean;
  /** Newton steps, over all starts and rounds of limits. */
  iterations: number;
  buses: { bus: number; name?: string; mrid?: string; baseKv?: number; vm: number; vaDeg: number }[];
  /** `atLimit` marks those that `qLimits` or `controls` has stopped. `regulatedBus` is given where it is another. */
  generators: {
    generator: string;
    name?: string;
    mrid?: string;
    bus: number;
    regulatedBus?: number;
    pMw: number;
    qMvar: number;
    atLimit?: 'min' | 'max';
  }[];
  /** With `controls`, those that regulate, in Mvar at 1 p.u. */
  switchedShunts?: { bus: number; id: string; initialMvar: number; mvar: number }[];
  /** With `taps`, those that regulate. */
  taps?: { branch: string; initialRatio: number; ratio: number }[];
  /** With `qLimits`, where there are any: buses at Qmax above their set point, or at Qmin below it. */
  busesOnWrongSide?: number[];
  /** Where the only solutions found were on the lower branch of the nose curve. These do not count as convergence. */
  isLowVoltageOnly?: boolean;
}

/** The controls of a network that a power flow applies. */
export function appliedControls({ controls, taps }: PowerFlowOptions): GridControl[] {
  return GRID_CONTROLS.filter((control) => taps || (controls && control !== 'taps'));
}

/** The AC power flow of a network at the grid file's loads, dispatch and set points. */
export function solvePowerFlow(source: Network, options: PowerFlowOptions = {}): PowerFlowResult {
  const applied = appliedControls(options);
  const network = selectControls(source, applied);
  const flow =
    applied.length > 0
      ? new ControlledFlow(network, options.qLimits ?? true)
      : new PlainFlow(network, Boolean(options.qLimits));
  if (!flow.solve())
    return { ...resultOf(flow, false), ...(flow.hasMetLowVoltage && { isLowVoltageOnly: true }) };
  if (flow instanceof ControlledFlow) return { ...resultOf(flow, true), ...positionsOf(flow, options) };
  const busesOnWrongSide = flow.busesOnWrongSide().map((bus) => network.buses[bus].id);
  return { ...resultOf(flow, true), ...(busesOnWrongSide.length > 0 && { busesOnWrongSide }) };
}

function resultOf({ network, balance, newton, outputs }: GridFlow, converged: boolean): PowerFlowResult {
  const { buses, generators, baseMva } = network;
  const { nodeOfBus } = balance.admittances;
  const { vm, va } = converged ? balance.voltages : balance.initialVoltages;
  return {
    converged,
    iterations: newton.iterations,
    buses: buses.map(({ id, name, mrid, baseKv }, bus) => ({
      bus: id,
      ...(name === undefined ? {} : { name }),
      ...(mrid === undefined ? {} : { mrid, baseKv }),
      vm: vm[nodeOfBus[bus]],
      vaDeg: wrapDegrees((va[nodeOfBus[bus]] * 180) / Math.PI),
    })),
    generators: generators.map((generator, index) => {
      const { p, q, atLimit }: Pick<Output, 'p' | 'q' | 'atLimit'> = converged ? outputs[index] : generator;
      return {
        generator: generator.id,
        ...(generator.mrid && { name: generator.name, mrid: generator.mrid }),
        bus: buses[generator.bus].id,
        ...(generator.regulatedBus !== undefined && { regulatedBus: buses[generator.regulatedBus].id }),
        pMw: p * baseMva,
        qMvar: q * baseMva,
        ...(atLimit && { atLimit }),
      };
    }),
  };
}

function positionsOf(
  { network, balance, shunts }: ControlledFlow,
  options: PowerFlowOptions,
): Pick<PowerFlowResult, 'switchedShunts' | 'taps'> {
  const { buses, branches, baseMva } = network;
  const switchedShunts = shunts.all.map((shunt) => ({
    bus: buses[shunt.bus].id,
    id: shunt.id,
    initialMvar: shunt.initial * baseMva,
    mvar: shunts.susceptanceOf(shunt) * baseMva,
  }));
  const taps = branches.flatMap(({ id, ratio, tapControl }, branch) =>
    tapControl ? [{ branch: id, initialRatio: ratio, ratio: balance.admittances.ratio[branch] }] : [],
  );
  return { switchedShunts, ...(options.taps && { taps }) };
}
