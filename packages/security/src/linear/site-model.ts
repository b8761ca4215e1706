import { type Candidate, isBank, isDynamic, settingsInState } from '@var/model';
import { roundUp } from '../adjust/steps.js';
import type { DescentRequest } from './descend.js';
import type { Layout } from './layout.js';
import { PointModel } from './point-model.js';
import { LINEAR } from './settings.js';
import { type Row, spansOf } from './step-problem.js';
import type { WatchedFlows } from './watched-flows.js';

type Around = Pick<DescentRequest, 'points' | 'sizes' | 'lower' | 'upper' | 'exceptions'>;

/** A limit at one of the points, with its excess if nothing were built. */
export interface SiteRow {
  point: number;
  row: Row;
  bareExcess: number;
}

/** The least that can be built of a candidate, if anything is. */
export function leastSizeOf({ leastSize = 0, step }: Candidate): number {
  return step && leastSize ? roundUp(leastSize / step) * step : leastSize;
}

/** The limits of the master's points, linear in the use of every site, around the plan with continuous sizes. */
export class SiteModel {
  readonly rows: SiteRow[];
  /** The candidates worth a place in a MIP. */
  readonly shortlist: number[];
  /** By point: the settings that do most for the limits that need a purchase. */
  readonly settings: { place: number; span: number; value: number }[][];

  static async around(flows: WatchedFlows, layout: Layout, around: Around): Promise<SiteModel> {
    const models = await Promise.all(
      around.points.map((at) => PointModel.start(flows, layout, around.exceptions, at, around.sizes)),
    );
    await Promise.all(models.map((model) => model.linearise(false)));
    return new SiteModel(layout, around, models);
  }

  private constructor(
    readonly layout: Layout,
    readonly around: Around,
    models: PointModel[],
  ) {
    const built = [...around.sizes.keys()].filter((k) => around.sizes[k] > 0);
    this.rows = models.flatMap(({ rows }, point) =>
      rows.map((row) => ({
        point,
        row,
        // The plan is secure, whatever its rows show within the tolerance.
        bareExcess: built.reduce(
          (excess, k) => excess - this.slopeOf({ point, row }, k) * this.useOf(point, k),
          Math.min(row.excess, 0),
        ),
      })),
    );
    const needs = this.rows
      .filter(({ bareExcess }) => bareExcess > LINEAR.acceptedExcess)
      .sort((a, b) => b.bareExcess - a.bareExcess);
    this.shortlist = [...new Set([...built, ...this.promising(needs)])];
    this.settings = spansOf(layout, { points: models }).map((spans, point) => {
      const own = needs.filter((need) => need.point === point);
      return [...layout.controls.keys()]
        .filter((place) => !isBank(layout.controls[place]))
        .map((place) => ({
          place,
          span: spans[place],
          value: around.points[point].settings.normal[place],
          effect: own.reduce((sum, { row }) => sum + Math.abs(row.slopes[place]) * spans[place], 0),
        }))
        .sort((a, b) => b.effect - a.effect)
        .slice(0, LINEAR.siting.settings);
    });
  }

  /** How a limit moves with the use of a candidate at its point. A bank's corrective moves keep their proportions. */
  slopeOf({ point, row }: Omit<SiteRow, 'bareExcess'>, candidate: number): number {
    const { layout, around } = this;
    const place = layout.controlOf[candidate];
    if (isDynamic(layout.study.candidates[candidate].type)) {
      const holding = row.slopes[layout.sizePlace(candidate)];
      // At an empty site the set point is free.
      return around.sizes[candidate] > 0
        ? holding
        : Math.min(holding, -Math.abs(row.slopes[layout.injectionPlace(place)]));
    }
    const use = this.useOf(point, candidate);
    const share = use > 0 ? settingsInState(around.points[point].settings, row.state)[place] / use : 1;
    return share * row.slopes[place];
  }

  /** A dynamic asset's size, or a bank's highest setting at a point. */
  private useOf(point: number, candidate: number): number {
    const { layout, around } = this;
    if (isDynamic(layout.study.candidates[candidate].type)) return around.sizes[candidate];
    const place = layout.controlOf[candidate];
    const { normal, moves } = around.points[point].settings;
    return moves.reduce((most, { values }) => Math.max(most, values[place]), normal[place]);
  }

  private promising(needs: SiteRow[]): number[] {
    const { layout, around } = this;
    const { perLimit, overall, most } = LINEAR.siting.sites;
    const offered = [...around.upper.keys()].filter((k) => around.upper[k] > 0);
    const scores = new Float64Array(around.upper.length);
    const leaders = needs.flatMap((need) => {
      const ranked = offered
        .map((k) => ({ k, relief: -this.slopeOf(need, k) / layout.costs[k] }))
        .filter(({ relief }) => relief > 0)
        .sort((a, b) => b.relief - a.relief);
      for (const { k, relief } of ranked) scores[k] += (need.bareExcess * relief) / ranked[0].relief;
      return ranked.slice(0, perLimit).map(({ k }) => k);
    });
    const central = offered.filter((k) => scores[k] > 0).sort((a, b) => scores[b] - scores[a]);
    return [...new Set([...central.slice(0, overall), ...leaders])].slice(0, most);
  }
}
