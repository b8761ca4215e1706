import { isMonitored, type Study } from '@var/model';
import type { ContingencyAnalysis } from '@var/security';
import type { Range, VoltageChart } from '../charts.js';
import { type Content, html } from '../html/markup.js';
import { figure, folded, type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { counted, fixed } from '../words/numbers.js';
import type { Wording } from '../words/wording.js';

export type VoltageSeries = VoltageChart['series'][number] & { survey: ContingencyAnalysis };

/** The lowest and highest voltage of each bus in each series. `sites` are bus numbers, the most important first. */
export function voltages(
  series: VoltageSeries[],
  sites: number[],
  intro: Content,
  words: Wording,
): Section | false {
  const { study } = words;
  const isSite = new Set(sites.map((id) => words.busIndex(id)));
  const leading = new Set([...isSite].slice(0, SETTINGS.voltageChart.sites));
  const ranked = rankBuses(study, series).sort((a, b) => Number(leading.has(b)) - Number(leading.has(a)));
  const drawn = ranked
    .filter((bus) => leading.has(bus) || isMonitored(study, bus))
    .slice(0, SETTINGS.voltageChart.buses);
  if (drawn.length === 0) return false;

  const band = ({ min, max }: { min: number; max: number }): Range => [min, max];
  const chart: VoltageChart = {
    series: series.map(({ label, role, survey }) => ({
      label: unsolvedTuples(survey) > 0 ? `${label} (collapse not shown)` : label,
      role,
    })),
    buses: drawn.map((bus) => ({
      label: words.busAt(bus),
      isSite: isSite.has(bus),
      normal: isMonitored(study, bus) ? band(study.limits.normalVoltage[bus]) : null,
      contingency: isMonitored(study, bus) ? band(widestBand(study, bus)) : null,
      ranges: series.map(({ survey }) => rangeAt(survey, bus)),
    })),
  };
  const isPart = ranked.length > drawn.length;
  const unmonitored = ranked.filter((bus) => !isMonitored(study, bus)).length;
  const whose = isSite.size > leading.size ? `the ${leading.size} dearest assets` : 'the assets';
  const order = `${isSite.size > 0 ? `The sites of ${whose} come first, in bold, then the` : 'The'} buses that violate a limit most or come nearest to one${isSite.size > 0 ? '' : ' come first'}.`;
  const title = `Lowest to highest voltage${isPart ? `, at ${drawn.length} of ${fixed(ranked.length)} buses` : ' of each bus'}`;

  const span = (range: Range | null) => (range ? `${range[0].toFixed(4)} – ${range[1].toFixed(4)}` : '–');
  const list = table(
    ranked,
    [
      { title: 'Bus', cell: (bus) => words.busAt(bus) },
      {
        title: 'Limits (p.u.)',
        cell: (bus) => (isMonitored(study, bus) ? span(band(widestBand(study, bus))) : 'not monitored'),
        isNumber: true,
      },
      ...series.map(({ label, survey }) => ({
        title: `${label} (p.u.)`,
        cell: (bus: number) => span(rangeAt(survey, bus)),
        isNumber: true,
      })),
    ],
    { most: SETTINGS.rows.voltages },
  );
  const body = html`<p>${intro}${unmonitored > 0 && ` No voltage limit applies at the ${counted(unmonitored, 'bus that is', 'buses that are')} not monitored.`}</p>${series.map(unsolved)}
${figure('voltages', chart, title, order)}
${folded(`The voltages of ${counted(Math.min(ranked.length, SETTINGS.rows.voltages), 'bus', 'buses')} as a table`, list)}`;
  return { id: 'voltages', title: 'Voltages', body };
}

function rangeAt({ vmMin, vmMax }: ContingencyAnalysis, bus: number): Range | null {
  return vmMin[bus] <= vmMax[bus] ? [vmMin[bus], vmMax[bus]] : null;
}

/** A range spans all states, so it is held against the band that spans those of all states. */
function widestBand({ limits, states }: Study, bus: number) {
  const normal = limits.normalVoltage[bus];
  const after = states.length > 1 ? limits.contingencyVoltage[bus] : normal;
  return { min: Math.min(normal.min, after.min), max: Math.max(normal.max, after.max) };
}

/**
 * The buses that have a voltage, those with the least room first. A set point may rightly lie on its
 * limit, so a bus that holds its voltage follows the others unless it passes one. Those without limits come last.
 */
function rankBuses(study: Study, series: VoltageSeries[]): number[] {
  const { buses, generators } = study.network;
  const held = new Set(generators.filter((_, unit) => study.units[unit].regulating).map(({ bus }) => bus));
  const rooms = buses.map((_, bus) => {
    if (!isMonitored(study, bus)) return 0;
    const { min, max } = widestBand(study, bus);
    const room = Math.min(
      ...series.map(({ survey }) => Math.min(survey.vmMin[bus] - min, max - survey.vmMax[bus])),
    );
    return held.has(bus) && room > -1e-4 ? room + 1 : room;
  });
  return [...buses.keys()]
    .filter((bus) => series.some(({ survey }) => rangeAt(survey, bus)))
    .sort((a, b) => Number(isMonitored(study, b)) - Number(isMonitored(study, a)) || rooms[a] - rooms[b]);
}

function unsolvedTuples({ violations }: ContingencyAnalysis): number {
  return violations.find(({ limit }) => limit === 'diverged')?.tuples ?? 0;
}

/** The worst tuples may be the ones that no range shows. */
function unsolved({ role, survey }: VoltageSeries): Content {
  const tuples = unsolvedTuples(survey);
  if (tuples === 0) return false;
  const those = role === 'without' ? 'Without the assets, the' : 'The';
  return html`<p class="caution"><strong>${those} power flow finds no solution in ${counted(tuples, 'tuple')}</strong>, a sign of voltage collapse. The bars leave out such tuples, so they look better than the grid is.</p>`;
}
