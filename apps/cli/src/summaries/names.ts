import {
  type Bus,
  branchLabel,
  busLabel,
  elementIdentity,
  type Network,
  ratingOf,
  type Study,
  type TupleLabel,
  type TupleLimit,
  type Violation,
} from '@var/model';
import { WORDS } from '@var/report/words';
import type { Column } from './layout.js';
import { decimal, perUnit } from './numbers.js';

/** Words for the elements of one grid, with its bus names. */
export class Names {
  private readonly buses: Map<number, Bus>;

  constructor(
    private readonly network: Network,
    private readonly study?: Study,
  ) {
    this.buses = new Map(network.buses.map((bus) => [bus.id, bus]));
  }

  readonly bus = (id: number): string => busLabel(this.buses.get(id) ?? { id });

  readonly site = ({ type, bus }: { type: string; bus: number }): string => `${type} at bus ${this.bus(bus)}`;

  readonly branch = (id: string): string => branchLabel(this.network, id);

  readonly generator = (id: string): string => elementIdentity(this.network, id).elementName ?? id;

  readonly contingency = (name: string): string => (name === '' ? 'none' : this.branch(name));

  limit({ limit, side, element, bus }: TupleLimit): string {
    const words = WORDS.limits[limit];
    const isBalanceShared = this.study?.distributedBalance ?? false;
    // A shared balance acts at no one bus.
    const name =
      bus === undefined || (limit === 'slack' && isBalanceShared) ? undefined : this.buses.get(bus)?.name;
    const names = {
      bus: () => this.bus(Number(element)),
      branch: () => this.branch(element),
      source: () =>
        elementIdentity(this.network, element).elementName ?? (name ? `${element} (${name})` : element),
      none: () => element,
    };
    const at = bus === undefined ? undefined : this.bus(bus);
    return words.label({ side, bus: at, element: names[words.element](), isBalanceShared });
  }

  /** A limit, and by how much it is exceeded. */
  violation(violation: Violation): string {
    const { limit, excess } = violation;
    const { unit } = WORDS.limits[limit];
    if (unit === 'none') return this.limit(violation);
    if (unit === '% of load') return `${this.limit(violation)}, by ${decimal(100 * excess, 2)} ${unit}`;
    if (limit === 'current' && this.study) {
      const rating = ratingOf(this.study, violation.element, violation.contingency !== '');
      return `${this.limit(violation)}, at ${decimal(100 * (1 + excess / rating), 1)} % of its rating`;
    }
    const isPower = unit === 'MW' || unit === 'Mvar';
    const amount = isPower
      ? `${decimal(excess * this.network.baseMva, 1)} ${unit}`
      : `${perUnit(excess)} p.u.`;
    return `${this.limit(violation)}, by ${amount}`;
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
      [
        'Limit',
        (violation) => (violation.limit === 'current' ? this.violation(violation) : this.limit(violation)),
      ],
      ['Excess p.u.', ({ limit, excess }) => (limit === 'diverged' ? '-' : perUnit(excess)), 'right'],
      ...this.tupleColumns(),
    ];
  }
}

export function title({ name, stage }: { name: string; stage?: string }): string {
  return stage === undefined ? name : `${name}, stage ${stage}`;
}
