import type { Network } from '@var/model';
import type { Balance } from '../equations/balance.js';
import { solveFromFlat } from '../equations/flat-start.js';
import { isLowVoltageSolution } from '../equations/low-voltage.js';
import { Newton } from '../equations/newton.js';
import { shareReactive } from '../share-reactive.js';

export interface Output {
  p: number;
  q: number;
  /** The range of `q`. */
  min: number;
  max: number;
  atLimit?: 'min' | 'max';
}

/** The generators of each bus that holds a voltage. */
export function holdersOf({ buses, generators }: Network): Map<number, number[]> {
  const holders = new Map<number, number[]>();
  generators.forEach(({ bus, hasFixedQ }, unit) => {
    if (buses[bus].type === 'slack' || (buses[bus].type === 'pv' && !hasFixedQ))
      holders.set(bus, [...(holders.get(bus) ?? []), unit]);
  });
  return holders;
}

/** What the power flows of a grid file have in common, whichever rule their reactive limits follow. */
export abstract class GridFlow {
  readonly newton: Newton;
  /** By generator. */
  readonly outputs: Output[];
  /** Whether a solution was found and refused for its low voltages. */
  hasMetLowVoltage = false;
  protected readonly holders: Map<number, number[]>;

  constructor(
    readonly network: Network,
    readonly balance: Balance,
  ) {
    this.newton = new Newton(balance);
    this.outputs = network.generators.map(({ p, q, qMin, qMax }) => ({ p, q, min: qMin, max: qMax }));
    this.holders = holdersOf(network);
    for (const [bus, units] of this.holders) {
      const { vmSet, regulatedBus } = network.generators[units[units.length - 1]];
      if (regulatedBus === undefined)
        balance.initialVoltages.setMagnitude(balance.admittances.nodeOfBus[bus], vmSet);
    }
    balance.voltages.copy(balance.initialVoltages);
  }

  abstract solve(): boolean;

  /** The Q of a bus's holders is not scheduled: it is the bus's shortfall. */
  protected schedule(): void {
    const { scheduled, free } = this.balance;
    const { nodeOfBus } = this.balance.admittances;
    this.network.buses.forEach(({ type, pLoad, qLoad, pFixed, qFixed }, bus) => {
      scheduled.set([pFixed - pLoad, qFixed - qLoad], 2 * nodeOfBus[bus]);
      free.set([type === 'slack' ? 0 : 1, this.holders.has(bus) ? 0 : 1], 2 * nodeOfBus[bus]);
    });
    this.network.generators.forEach(({ bus }, unit) => {
      scheduled[2 * nodeOfBus[bus]] += this.outputs[unit].p;
      if (!this.holders.get(bus)?.includes(unit)) scheduled[2 * nodeOfBus[bus] + 1] += this.outputs[unit].q;
    });
  }

  /** Gives the holders what their buses lack in the solved balance. */
  protected readOutputs(): void {
    const { balance, outputs } = this;
    for (const [bus, units] of this.holders) {
      const node = balance.admittances.nodeOfBus[bus];
      if (this.network.buses[bus].type === 'slack') outputs[units[0]].p += balance.shortfall(2 * node);
      shareReactive(
        balance.shortfall(2 * node + 1),
        units.map((unit) => outputs[unit]),
      );
    }
  }

  /** Whether the solution that was just found is one to return. */
  protected isNormal(): boolean {
    const isLow = isLowVoltageSolution(this.newton);
    this.hasMetLowVoltage ||= isLow;
    return !isLow;
  }

  protected solveWithoutGuess(): boolean {
    this.balance.voltages.copy(this.balance.initialVoltages);
    return solveFromFlat(this.newton, () => this.isNormal());
  }
}
