import {
  branchLabel,
  busLabel,
  type Network,
  type TupleLabel,
  type TupleLimit,
  type Violation,
} from '@var/model';
import type { Column } from './layout.js';
import { perUnit } from './numbers.js';

/** Words for the elements of one grid, with its bus names. */
export class Names {
  private readonly busNames: Map<number, string | undefined>;

  constructor(private readonly network: Network) {
    this.busNames = new Map(network.buses.map(({ id, name }) => [id, name]));
  }

  readonly bus = (id: number): string => busLabel({ id, name: this.busNames.get(id) });

  readonly site = ({ type, bus }: { type: string; bus: number }): string => `${type} at bus ${this.bus(bus)}`;

  readonly branch = (id: string): string => branchLabel(this.network, id);

  readonly contingency = (name: string): string => (name === '' ? 'none' : this.branch(name));

  limit({ limit, side, element, bus }: TupleLimit): string {
    const bound = side === undefined ? '' : side === 'min' ? 'lower ' : 'upper ';
    const name = bus === undefined ? undefined : this.busNames.get(bus);
    const source = name ? `${element} (${name})` : element;
    switch (limit) {
      case 'voltage':
        return `${bound}voltage at bus ${this.bus(Number(element))}`;
      case 'current':
        return `current of ${this.branch(element)}`;
      case 'reactive':
        return `${bound}Q of ${source}`;
      case 'slack':
        return `${bound}P of slack ${source}`;
      case 'diverged':
        return 'power flow diverges';
    }
  }

  tuple({ scenario, period, contingency }: TupleLabel): string {
    const state = contingency === '' ? 'normal operation' : `outage ${this.branch(contingency)}`;
    return `scenario ${scenario}, period ${period}, ${state}`;
  }

  tupleColumns(): Column<TupleLabel>[] {
    return [
      ['Scenario', ({ scenario }) => scenario],
      ['Period', ({ period }) => period],
      ['Contingency', ({ contingency }) => this.contingency(contingency)],
    ];
  }

  violationColumns(): Column<Violation>[] {
    return [
      ['Limit', (violation) => this.limit(violation)],
      ['Excess p.u.', ({ limit, excess }) => (limit === 'diverged' ? '-' : perUnit(excess)), 'right'],
      ...this.tupleColumns(),
    ];
  }
}

export function title({ name, stage }: { name: string; stage?: string }): string {
  return stage === undefined ? name : `${name}, stage ${stage}`;
}
