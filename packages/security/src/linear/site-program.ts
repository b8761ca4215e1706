import { isDynamic } from '@var/model';
import { LinearProgram, loadHighs } from './linear-program.js';
import { LINEAR } from './settings.js';
import { leastSizeOf, type SiteModel, type SiteRow } from './site-model.js';

/** What a choice of sites must keep to, beyond the study's own rules. Sites are candidates. */
export interface SiteRules {
  /** How far settings may move, in spans. */
  radius: number;
  /** Sets that are known, and sets that do not suffice, so that no part of them does. */
  tried?: number[][];
  failed?: number[][];
  /** Only these may be opened. */
  among?: number[];
  /** Nothing is built at this bus, and at most one site is opened beside those of `kept`. */
  replacing?: { bus: number; kept: number[] };
}

export interface SiteProposal {
  open: number[];
  /** What the linear model expects: the cost in the study's unit, and the largest excess that is left. */
  cost: number;
  excess: number;
}

type Terms = [column: number, factor: number][];

/** Excesses are counted in this unit, well above the solver's tolerance. */
const EXCESS_UNIT = 0.01;

/**
 * The cheapest sites by the linear model, as a MIP:
 *
 *   minimise   Σ (unit cost × size + fixed cost × open) + price × Σ excess + a trifle × Σ |move|
 *   subject to the rows,   use ≤ size,   least × open ≤ size ≤ largest × open,   whole steps,   the cap on buses.
 *
 * Rows join when a solution breaks them. Nothing if the rules leave no set.
 */
export async function proposeSites(model: SiteModel, rules: SiteRules): Promise<SiteProposal | undefined> {
  const program = new LinearProgram(await loadHighs());
  try {
    return new SiteProgram(program, model, rules).solve();
  } finally {
    program.dispose();
  }
}

class SiteProgram {
  private readonly whole: number[] = [];
  /** Columns. `size` counts in `unit`, and `uses` are by point. */
  private readonly sites: { candidate: number; open: number; size: number; unit: number; uses: number[] }[];
  private readonly moves: { place: number; unit: number; column: number }[][];
  private readonly slacks: number[] = [];
  /** The cost of the continuous plan with its fixed costs, in the layout's unit. */
  private readonly stake: number;

  constructor(
    private readonly program: LinearProgram,
    private readonly model: SiteModel,
    rules: SiteRules,
  ) {
    const { layout, around } = model;
    const { candidates } = layout.study;
    this.stake = around.sizes.reduce(
      (sum, size, k) => sum + (size > 0 ? (candidates[k].fixedCost ?? 0) / layout.costUnit : 0),
      layout.costOf(around.sizes),
    );
    const { bus, kept = [] } = rules.replacing ?? {};
    this.sites = (rules.among ?? [...new Set([...model.shortlist, ...kept])])
      .filter((k) => candidates[k].bus !== bus || around.lower[k] > 0)
      .map((k) => this.addSite(k));
    this.moves = model.settings.map((settings) =>
      settings.flatMap(({ place, span, value }) => {
        const { min, max } = layout.controls[place];
        return [max - value, value - min].map((room, side) => ({
          place,
          unit: side === 0 ? span : -span,
          column: program.addColumn(
            LINEAR.siting.movePrice * this.stake,
            0,
            Math.max(0, Math.min(rules.radius, room / span)),
          ),
        }));
      }),
    );
    this.addRules(rules);
    this.capBuses();
  }

  solve(): SiteProposal | undefined {
    const { program, model, sites } = this;
    const { candidates } = model.layout.study;
    const waiting = new Map(model.rows.map((row) => [row, this.termsOf(row)]));
    let isWhole = false;
    for (;;) {
      const values = program.solve()?.values;
      if (!values) return undefined;
      const broken = [...waiting]
        .map(([row, terms]) => ({
          row,
          terms,
          excess: terms.reduce(
            (sum, [at, factor]) => sum + factor * values[at] * EXCESS_UNIT,
            row.bareExcess,
          ),
        }))
        .filter(({ excess }) => excess > LINEAR.acceptedExcess)
        .sort((a, b) => b.excess - a.excess);
      for (const { row, terms } of broken.slice(0, LINEAR.pricing.rows)) {
        const price = LINEAR.siting.excessPrice * EXCESS_UNIT * Math.max(1, this.stake);
        const slack = program.addColumn(price, 0, Infinity);
        this.slacks.push(slack);
        this.addRow([...terms, [slack, -1]], (LINEAR.noiseExcess - row.bareExcess) / EXCESS_UNIT);
        waiting.delete(row);
      }
      if (broken.length > 0) continue;
      if (!isWhole) {
        program.makeWhole(this.whole, LINEAR.siting.nodes);
        isWhole = true;
        continue;
      }
      const opened = sites.filter(({ open }) => values[open] > 0.5);
      return {
        open: opened.map(({ candidate }) => candidate).sort((a, b) => a - b),
        cost: opened.reduce(
          (sum, { candidate: k, size, unit }) =>
            sum + candidates[k].unitCost * unit * values[size] + (candidates[k].fixedCost ?? 0),
          0,
        ),
        excess: this.slacks.reduce((most, slack) => Math.max(most, values[slack] * EXCESS_UNIT), 0),
      };
    }
  }

  private addSite(candidate: number): SiteProgram['sites'][number] {
    const { program } = this;
    const { layout, around } = this.model;
    const offer = layout.study.candidates[candidate];
    const [least, unit, standing] = [leastSizeOf(offer), offer.step ?? 1, around.lower[candidate]];
    const total = around.sizes.reduce((sum, size) => sum + size, 0);
    const largest = Math.min(
      around.upper[candidate],
      Math.max(least, LINEAR.siting.largestSize * total) + (offer.step ?? 0),
    );
    // A site without a fixed cost is not opened for nothing.
    const price = Math.max((offer.fixedCost ?? 0) / layout.costUnit, LINEAR.leastSaving * this.stake);
    const open = program.addColumn(price, standing > 0 ? 1 : 0, 1);
    const size = program.addColumn(
      layout.costs[candidate] * unit,
      offer.step ? Math.round(standing / unit) : standing,
      Infinity,
    );
    this.whole.push(open, ...(offer.step ? [size] : []));
    this.addRow(
      [
        [size, unit],
        [open, -largest],
      ],
      0,
    );
    if (least > 0)
      this.addRow(
        [
          [open, least],
          [size, -unit],
        ],
        0,
      );
    const uses = around.points.map(() => {
      const use = program.addColumn(0, 0, Infinity);
      this.addRow(
        [
          [use, 1],
          [size, -unit],
        ],
        0,
      );
      // A dynamic asset cannot be switched off.
      if (isDynamic(offer.type))
        this.addRow(
          [
            [use, -1],
            [size, unit],
          ],
          0,
        );
      return use;
    });
    return { candidate, open, size, unit, uses };
  }

  private addRules({ tried = [], failed = [], replacing }: SiteRules): void {
    const count = (factorOf: (candidate: number) => number): Terms =>
      this.sites.map(({ candidate, open }) => [open, factorOf(candidate)]);
    for (const set of tried)
      this.addRow(
        count((k) => (set.includes(k) ? 1 : -1)),
        set.length - 1,
      );
    for (const set of failed)
      this.addRow(
        count((k) => (set.includes(k) ? 0 : -1)),
        -1,
      );
    if (replacing)
      this.addRow(
        count((k) => (replacing.kept.includes(k) ? 0 : 1)),
        1,
      );
  }

  private capBuses(): void {
    const { candidates, autoCandidates } = this.model.layout.study;
    if (!autoCandidates?.maxSites) return;
    const taken = new Map<number, number>();
    for (const { candidate, open } of this.sites) {
      const column = taken.get(candidates[candidate].bus) ?? this.program.addColumn(0, 0, 1);
      taken.set(candidates[candidate].bus, column);
      this.addRow(
        [
          [open, 1],
          [column, -1],
        ],
        0,
      );
    }
    this.addRow(
      [...taken.values()].map((column) => [column, 1]),
      autoCandidates.maxSites,
    );
  }

  private termsOf(at: SiteRow): Terms {
    const terms: Terms = [];
    for (const { candidate, uses } of this.sites)
      terms.push([uses[at.point], this.model.slopeOf(at, candidate) / EXCESS_UNIT]);
    for (const { place, unit, column } of this.moves[at.point])
      terms.push([column, (at.row.slopes[place] * unit) / EXCESS_UNIT]);
    return terms;
  }

  private addRow(terms: Terms, upper: number): void {
    const kept = terms.filter(([, factor]) => Math.abs(factor) > 1e-6);
    this.program.addRow(
      { indices: kept.map(([column]) => column), values: kept.map(([, factor]) => factor) },
      upper,
    );
  }
}
