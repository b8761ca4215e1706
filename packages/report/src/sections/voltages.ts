import type { Study } from '@var/model';
import type { Survey } from '@var/settle';
import type { Range, VoltageChart } from '../charts.js';
import { type Content, html } from '../html/markup.js';
import { figure, folded, type Section, table } from '../html/parts.js';
import { counted, fixed } from '../words/numbers.js';
import type { Wording } from '../words/wording.js';

const MOST = { drawn: 24, listed: 2000 };

export type VoltageSeries = VoltageChart['series'][number] & { survey: Survey };

/** The lowest and highest voltage of each bus in each series. `sites` are bus numbers that are always drawn. */
export function voltages(
  series: VoltageSeries[],
  sites: number[],
  intro: Content,
  words: Wording,
): Section | false {
  const { study } = words;
  const isSite = new Set(sites.map((id) => words.busIndex(id)));
  const ranked = rankBuses(study, series).sort((a, b) => Number(isSite.has(b)) - Number(isSite.has(a)));
  if (ranked.length === 0) return false;

  const band = ({ min, max }: { min: number; max: number }): Range => [min, max];
  const chart: VoltageChart = {
    series: series.map(({ label, role, survey }) => ({
      label: unsolvedTuples(survey) > 0 ? `${label} (collapse not shown)` : label,
      role,
    })),
    buses: ranked.slice(0, MOST.drawn).map((bus) => ({
      label: words.busAt(bus),
      isSite: isSite.has(bus),
      normal: band(study.limits.normalVoltage[bus]),
      contingency: band(widestBand(study, bus)),
      ranges: series.map(({ survey }) => rangeAt(survey, bus)),
    })),
  };
  const isPart = ranked.length > MOST.drawn;
  const order = `${isSite.size > 0 ? 'The sites of the assets come first, in bold, then the' : 'The'} buses that violate a limit most or come nearest to one${isSite.size > 0 ? '' : ' come first'}.`;
  const title = `Lowest to highest voltage${isPart ? `, at ${MOST.drawn} of ${fixed(ranked.length)} buses` : ' of each bus'}`;

  const span = (range: Range | null) => (range ? `${range[0].toFixed(4)} – ${range[1].toFixed(4)}` : '–');
  const list = table(
    ranked,
    [
      { title: 'Bus', cell: (bus) => words.busAt(bus) },
      { title: 'Limits (p.u.)', cell: (bus) => span(band(widestBand(study, bus))), isNumber: true },
      ...series.map(({ label, survey }) => ({
        title: `${label} (p.u.)`,
        cell: (bus: number) => span(rangeAt(survey, bus)),
        isNumber: true,
      })),
    ],
    { most: MOST.listed },
  );
  const body = html`<p>${intro}</p>${series.map(unsolved)}
${figure('voltages', chart, title, order)}
${folded(`The voltages of ${counted(Math.min(ranked.length, MOST.listed), 'bus', 'buses')} as a table`, list)}`;
  return { id: 'voltages', title: 'Voltages', body };
}

function rangeAt({ vmMin, vmMax }: Survey, bus: number): Range | null {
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
 * limit, so a bus that holds its voltage follows the others unless it passes one.
 */
function rankBuses(study: Study, series: VoltageSeries[]): number[] {
  const { buses, generators } = study.network;
  const held = new Set(generators.filter((_, unit) => study.units[unit].regulating).map(({ bus }) => bus));
  const rooms = buses.map((_, bus) => {
    const { min, max } = widestBand(study, bus);
    const room = Math.min(
      ...series.map(({ survey }) => Math.min(survey.vmMin[bus] - min, max - survey.vmMax[bus])),
    );
    return held.has(bus) && room > -1e-4 ? room + 1 : room;
  });
  return [...buses.keys()]
    .filter((bus) => series.some(({ survey }) => rangeAt(survey, bus)))
    .sort((a, b) => rooms[a] - rooms[b]);
}

function unsolvedTuples({ violations }: Survey): number {
  return violations.find(({ limit }) => limit === 'diverged')?.tuples ?? 0;
}

/** The worst tuples may be the ones that no range shows. */
function unsolved({ role, survey }: VoltageSeries): Content {
  const tuples = unsolvedTuples(survey);
  if (tuples === 0) return false;
  const those = role === 'without' ? 'Without the assets, the' : 'The';
  return html`<p class="caution"><strong>${those} power flow finds no solution in ${counted(tuples, 'tuple')}</strong>, a sign of voltage collapse. The bars leave out such tuples, so they look better than the grid is.</p>`;
}
