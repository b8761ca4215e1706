import { NEGLIGIBLE_SIZE, type TupleLabel } from '@var/model';
import type { PlanResult } from '@var/planner';
import type { ContingencyAnalysis, PointAnalysis } from '@var/security';
import type { HeatMapChart } from '../charts.js';
import { type Content, html } from '../html/markup.js';
import { figure, note, type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { counted, fixed, mvar, percent, rounded } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';
import { type HeatGrid, heatGrid } from './heat-grid.js';

/** The voltage margin of every operating point, where the survey has them all and there are several. */
export function margins(
  survey: ContingencyAnalysis | undefined,
  binding: TupleLabel[],
  words: Wording,
): Section | false {
  const { points } = words.study;
  if (survey?.points.length !== points.length || points.length === 1) return false;
  const grid = heatGrid(words.scenarios, words.periods);
  const failed = survey.points.filter(({ secure }) => !secure);
  const chart: HeatMapChart = {
    ...cells(grid, survey, words, ({ voltageMargin }) => rounded(voltageMargin, 4), Math.min),
    quantity: 'margin',
    insecure: [...new Set(failed.map(({ point }) => grid.cellOf(points[point])))],
    binding: [...new Set(binding.map(grid.cellOf))],
  };
  const state =
    failed.length > 0
      ? `${fixed(failed.length)} of ${counted(points.length, 'operating point')} ${failed.length === 1 ? 'is' : 'are'} insecure at the settings found.`
      : 'The settings were chosen to be secure, not to widen it: a small margin at light load may be easy to widen.';
  const body = html`<p>The margin of an operating point is the least distance of any ${words.study.limits.monitored && 'monitored '}load bus’s voltage from its limits, in any state. ${state}</p>
${figure('heatMap', chart, 'Voltage margin of each operating point', grid.explanation)}`;
  return { id: 'margins', title: 'Margin, hour by hour', body };
}

/** How much of each asset every operating point uses. */
export function assetUse(
  { plan, study, sizes, evidence: { survey } }: PlanResult,
  words: Wording,
): Section | false {
  if (!survey || plan.assets.length === 0 || study.points.length === 1) return false;
  const { baseMva, buses } = study.network;
  const assets = study.candidates
    .map(({ bus, type }, k) => ({ k, name: capitalised(words.site({ bus: buses[bus].id, type })) }))
    .filter(({ k }) => sizes[k] > NEGLIGIBLE_SIZE)
    .sort((a, b) => sizes[b.k] - sizes[a.k]);
  const grid = heatGrid(words.scenarios, words.periods);
  const cellCount = grid.columns.labels.length * grid.rows.labels.length;
  const mapped = assets.slice(
    0,
    Math.min(SETTINGS.heatMap.assetMaps, Math.floor(SETTINGS.heatMap.assetCells / cellCount)),
  );

  const maps = mapped.map(({ k, name }) => {
    const use = ({ assetUse }: PointAnalysis) => rounded((100 * assetUse[k]) / sizes[k], 0);
    const chart: HeatMapChart = {
      ...cells(grid, survey, words, use, Math.max),
      quantity: 'use',
      insecure: [],
      binding: [],
    };
    return figure('heatMap', chart, `${name}, ${mvar(sizes[k] * baseMva)}`);
  });
  const peak = (k: number) => survey.points.reduce((most, { assetUse }) => Math.max(most, assetUse[k]), 0);
  const busy = (k: number) => survey.points.filter(({ assetUse }) => assetUse[k] > sizes[k] / 2).length;
  const summary: Content = table(assets, [
    { title: 'Asset', cell: ({ name }) => name },
    { title: 'Size (Mvar)', cell: ({ k }) => fixed(sizes[k] * baseMva, 1), isNumber: true },
    { title: 'Peak use (Mvar)', cell: ({ k }) => fixed(peak(k) * baseMva, 1), isNumber: true },
    {
      title: 'Share of points with over half in use',
      cell: ({ k }) => percent(busy(k) / survey.points.length),
      isNumber: true,
    },
  ]);
  const isPaired = maps.length > 1 && grid.columns.labels.length <= SETTINGS.heatMap.narrowColumns;
  const body = html`<p>The use of an asset is the most that it produces or absorbs in any state, at the plan’s settings. Those may leave it on where the grid could do without it. A size is rated at 1 p.u. of voltage, so at a higher voltage the use can exceed it.</p>
${summary}${isPaired ? html`<div class="pair">${maps}</div>` : maps}
${mapped.length < assets.length && note(`The ${fixed(mapped.length)} largest assets are mapped.`)}`;
  return { id: 'use', title: 'Use of the assets', body };
}

function cells(
  grid: HeatGrid,
  survey: ContingencyAnalysis,
  { study }: Wording,
  valueAt: (point: PointAnalysis) => number | null,
  harder: (a: number, b: number) => number,
): Pick<HeatMapChart, 'columns' | 'rows' | 'values'> {
  const { columns, rows } = grid;
  const values = new Array<number | null>(columns.labels.length * rows.labels.length).fill(null);
  for (const point of survey.points) {
    const [cell, value] = [grid.cellOf(study.points[point.point]), valueAt(point)];
    if (value !== null) values[cell] = harder(values[cell] ?? value, value);
  }
  return { columns, rows, values };
}
