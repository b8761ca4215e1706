import type { Solution } from '@var/nlp';
import type { Program } from './algebra/program.js';
import { NONE } from './algebra/terms.js';
import { SETTINGS } from './settings.js';
import type { ActiveLimit, ScopfSpec } from './spec.js';

export type LimitLabel = Pick<ActiveLimit, 'kind' | 'element' | 'bus'>;

/** Where a limit stands in the program: as a variable's bounds or as a row, with its excesses if it is elastic. */
interface Handle extends LimitLabel {
  variable: number;
  row: number;
  below: number;
  above: number;
}

/** The limits of one tuple. Each is hard or elastic as the spec says, and can be read back by name. */
export class TupleLimits {
  private readonly handles: Handle[] = [];

  constructor(
    protected readonly program: Program,
    private readonly prices: ScopfSpec['elastic'] = {},
  ) {}

  /** A variable that the limit keeps in [min, max]. The last argument bounds it even where the limit is elastic. */
  variable(
    label: LimitLabel,
    start: number,
    min: number,
    max: number,
    group: number,
    [floor, ceiling] = [-Infinity, Infinity],
  ): number {
    const { program } = this;
    if (this.prices?.[label.kind] === undefined || (min === -Infinity && max === Infinity)) {
      return this.watch(label, program.variable(start, min, max, group));
    }
    const variable = program.variable(start, floor, ceiling, group);
    program.monomials.add(this.row(label, min, max), 1, variable);
    return variable;
  }

  /** Reports the bounds of an existing variable as this limit. */
  watch({ kind, element, bus }: LimitLabel, variable: number): number {
    this.handles.push({ kind, element, bus, variable, row: NONE, below: NONE, above: NONE });
    return variable;
  }

  /** An empty row that the limit keeps in [min, max]. */
  row(label: LimitLabel, min: number, max: number): number {
    const row = this.program.row(min, max);
    this.ease(label, row, min > -Infinity, max < Infinity);
    return row;
  }

  /** Reports an existing row as this limit, and lets it be exceeded on the sides named if the limit is elastic. */
  ease({ kind, element, bus }: LimitLabel, row: number, below: boolean, above: boolean): void {
    const price = this.prices?.[kind];
    const excess = (wanted: boolean, sign: 1 | -1) =>
      wanted && price !== undefined ? this.program.excess(row, sign, price) : NONE;
    this.handles.push({
      kind,
      element,
      bus,
      variable: NONE,
      row,
      below: excess(below, 1),
      above: excess(above, -1),
    });
  }

  /** The limits that bind or are exceeded, with prices in multiples of `priceUnit`. */
  read({ x, multipliers, lowerMultipliers, upperMultipliers }: Solution, priceUnit: number): ActiveLimit[] {
    const { negligible } = SETTINGS.reading;
    const active: ActiveLimit[] = [];
    for (const { kind, element, bus, variable, row, below, above } of this.handles) {
      const push = row === NONE ? upperMultipliers[variable] - lowerMultipliers[variable] : multipliers[row];
      const excess = Math.max(below === NONE ? 0 : x[below], above === NONE ? 0 : x[above]);
      // A balance always has a multiplier, so only its excess says anything.
      if (excess < negligible && (kind === 'diverged' || Math.abs(push) < negligible)) continue;
      active.push({
        kind,
        side: push > 0 ? 'max' : 'min',
        element,
        bus,
        price: Math.abs(push) * priceUnit,
        excess,
      });
    }
    return active;
  }
}

/** For a tuple that only has to exist. */
export class NoLimits extends TupleLimits {
  override variable(
    _: LimitLabel,
    start: number,
    _min: number,
    _max: number,
    group: number,
    [floor, ceiling] = [-Infinity, Infinity],
  ): number {
    return this.program.variable(start, floor, ceiling, group);
  }

  override row(): number {
    return this.program.row(-Infinity, Infinity);
  }
}
