import type { Network } from '@var/model';
import { Balance } from './equations/balance.js';
import { solveFromFlat } from './equations/flat-start.js';
import { Newton } from './equations/newton.js';
import { Voltages } from './equations/voltages.js';
import { SETTINGS } from './settings.js';
import { shareReactive } from './share-reactive.js';

export interface PowerFlowOptions {
  /** A bus whose generators pass a reactive limit stays at that limit and releases its voltage. Never a slack. */
  qLimits?: boolean;
}

/** In the grid file's numbers and units. Without convergence, the values are those of the start. */
export interface PowerFlowResult {
  converged: boolean;
  /** Newton steps, over all starts and rounds of limits. */
  iterations: number;
  buses: { bus: number; name?: string; vm: number; vaDeg: number }[];
  /** `atLimit` marks those that `qLimits` has fixed. */
  generators: { generator: string; bus: number; pMw: number; qMvar: number; atLimit?: 'min' | 'max' }[];
}

interface Output {
  p: number;
  q: number;
  /** The range of `q`. */
  min: number;
  max: number;
  atLimit?: 'min' | 'max';
}

const { qToleranceMvar, suspectVoltage } = SETTINGS.gridFlow;

/** The AC power flow of a network at the grid file's loads, dispatch and set points. */
export function solvePowerFlow(network: Network, { qLimits }: PowerFlowOptions = {}): PowerFlowResult {
  const flow = new NetworkFlow(network);
  let converged = flow.solve();
  while (converged && qLimits && flow.fixAtLimits()) converged = flow.solve();
  return flow.result(converged);
}

class NetworkFlow {
  private readonly balance: Balance;
  private readonly newton: Newton;
  private readonly outputs: Output[];
  /** The generators of each bus that still holds its voltage. */
  private readonly holders = new Map<number, number[]>();

  constructor(private readonly network: Network) {
    const { buses, generators } = network;
    this.balance = new Balance(network);
    this.newton = new Newton(this.balance);
    this.outputs = generators.map(({ p, q, qMin, qMax }) => ({ p, q, min: qMin, max: qMax }));
    const { initialVoltages, voltages, admittances } = this.balance;
    generators.forEach(({ bus, vmSet }, generator) => {
      if (buses[bus].type === 'pq') return;
      this.holders.set(bus, [...(this.holders.get(bus) ?? []), generator]);
      initialVoltages.setMagnitude(admittances.nodeOfBus[bus], vmSet);
    });
    voltages.copy(initialVoltages);
  }

  solve(): boolean {
    this.schedule();
    if (!this.findVoltages()) return false;
    const { balance, outputs } = this;
    const { buses } = this.network;
    for (const [bus, units] of this.holders) {
      const node = balance.admittances.nodeOfBus[bus];
      if (buses[bus].type === 'slack') outputs[units[0]].p += balance.shortfall(2 * node);
      const total = units.reduce((sum, unit) => sum + outputs[unit].q, balance.shortfall(2 * node + 1));
      shareReactive(
        total,
        units.map((unit) => outputs[unit]),
      );
    }
    return true;
  }

  /** Fixes, all at once and for good, the generators that pass a limit. Returns whether any does. */
  fixAtLimits(): boolean {
    const { buses, generators, baseMva } = this.network;
    let found = false;
    generators.forEach(({ bus, qMin, qMax }, generator) => {
      const output = this.outputs[generator];
      const excess = Math.max(qMin - output.q, output.q - qMax);
      if (buses[bus].type === 'slack' || output.atLimit || excess * baseMva <= qToleranceMvar) return;
      [output.atLimit, output.q] = output.q > qMax ? ['max', qMax] : ['min', qMin];
      this.holders.delete(bus);
      found = true;
    });
    return found;
  }

  result(converged: boolean): PowerFlowResult {
    const { buses, generators, baseMva } = this.network;
    const { nodeOfBus } = this.balance.admittances;
    const { vm, va } = converged ? this.balance.voltages : this.balance.initialVoltages;
    return {
      converged,
      iterations: this.newton.iterations,
      buses: buses.map(({ id, name }, bus) => ({
        bus: id,
        ...(name === undefined ? {} : { name }),
        vm: vm[nodeOfBus[bus]],
        vaDeg: wrapDegrees((va[nodeOfBus[bus]] * 180) / Math.PI),
      })),
      generators: generators.map((generator, index) => {
        const { p, q, atLimit }: Pick<Output, 'p' | 'q' | 'atLimit'> = converged
          ? this.outputs[index]
          : generator;
        const bus = buses[generator.bus].id;
        return {
          generator: generator.id,
          bus,
          pMw: p * baseMva,
          qMvar: q * baseMva,
          ...(atLimit && { atLimit }),
        };
      }),
    };
  }

  private schedule(): void {
    const { scheduled, free } = this.balance;
    const { nodeOfBus } = this.balance.admittances;
    this.network.buses.forEach(({ type, pLoad, qLoad, pFixed, qFixed }, bus) => {
      scheduled.set([pFixed - pLoad, qFixed - qLoad], 2 * nodeOfBus[bus]);
      free.set([type === 'slack' ? 0 : 1, this.holders.has(bus) ? 0 : 1], 2 * nodeOfBus[bus]);
    });
    this.network.generators.forEach(({ bus }, generator) => {
      scheduled[2 * nodeOfBus[bus]] += this.outputs[generator].p;
      scheduled[2 * nodeOfBus[bus] + 1] += this.outputs[generator].q;
    });
  }

  private findVoltages(): boolean {
    const { voltages, initialVoltages } = this.balance;
    const converged = this.newton.solve();
    if (converged && voltages.vm.every((vm) => vm > suspectVoltage)) return true;
    const first = new Voltages(this.balance.size);
    first.copy(voltages);
    voltages.copy(initialVoltages);
    if (solveFromFlat(this.newton)) return true;
    voltages.copy(first);
    return converged && this.newton.solve();
  }
}

function wrapDegrees(angle: number): number {
  return angle - 360 * Math.round(angle / 360);
}
