import type { Network } from '@var/model';
import { Balance } from '../equations/balance.js';
import { SETTINGS } from '../settings.js';
import { GridFlow } from './grid-flow.js';

const { qToleranceMvar, wrongSide } = SETTINGS.gridFlow;

/** MATPOWER's power flow: each generator holds its own bus and, with `qLimits`, stays at a limit that it passes. */
export class PlainFlow extends GridFlow {
  constructor(
    network: Network,
    private readonly qLimits: boolean,
  ) {
    super(network, new Balance(network));
  }

  solve(): boolean {
    do {
      this.schedule();
      if (!(this.newton.solve() && this.isNormal()) && !this.solveWithoutGuess()) return false;
      this.readOutputs();
    } while (this.qLimits && this.fixAtLimits());
    return true;
  }

  /** The buses that stay at a limit, though their generators could bring them back to the set point. */
  busesOnWrongSide(): number[] {
    const { voltages, admittances } = this.balance;
    const buses = this.network.generators.flatMap(({ bus, vmSet, qMin, qMax }, unit) => {
      const { atLimit } = this.outputs[unit];
      const above = voltages.vm[admittances.nodeOfBus[bus]] - vmSet;
      const isWrong = atLimit && qMin < qMax && (atLimit === 'max' ? above : -above) > wrongSide;
      return isWrong && this.network.buses[bus].type === 'pv' ? [bus] : [];
    });
    return [...new Set(buses)];
  }

  /** Fixes, all at once and for good, the generators that pass a limit. Returns whether any does. */
  private fixAtLimits(): boolean {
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
}
