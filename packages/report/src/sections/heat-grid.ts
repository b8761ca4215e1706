import type { OperatingPoint } from '@var/model';
import type { HeatAxis } from '../charts.js';
import { SETTINGS } from '../settings.js';
import { fixed } from '../words/numbers.js';

const HOURS_A_DAY = 24;
const MS_A_DAY = 86_400_000;
const HOURS_A_WEEK = 7 * HOURS_A_DAY;

/** Where each operating point lies in a heat map. */
export interface HeatGrid {
  columns: HeatAxis;
  rows: HeatAxis;
  /** Row by row. */
  cellOf(point: Pick<OperatingPoint, 'scenario' | 'period'>): number;
  /** How to read it, where that is not plain. */
  explanation?: string;
}

/** Scenarios by periods. One long scenario is folded like a calendar; past `SETTINGS.heatMap`, neighbours share a cell. */
export function heatGrid(scenarios: string[], periods: string[]): HeatGrid {
  const days = Math.ceil(periods.length / HOURS_A_DAY);
  if (scenarios.length === 1 && periods.length > HOURS_A_WEEK && days <= SETTINGS.heatMap.columns) {
    const places = placesOf(periods, 1);
    const calendar = calendarOf(periods, days);
    return {
      columns: calendar ?? { title: 'Day', labels: fromOne(days) },
      rows: { title: 'Hour', labels: fromOne(HOURS_A_DAY) },
      cellOf: ({ period }) => {
        const place = places.get(period) as number;
        return (place % HOURS_A_DAY) * days + Math.floor(place / HOURS_A_DAY);
      },
      explanation: `The ${fixed(periods.length)} periods are taken as hours and laid out in days of ${HOURS_A_DAY}, from period ${periods[0]}${calendar ? `, on ${calendar.labels[0]}` : ''}.`,
    };
  }
  const [columns, rows] = [
    binned('Period', periods, SETTINGS.heatMap.columns),
    binned('Scenario', scenarios, SETTINGS.heatMap.rows),
  ];
  const shared = columns.size * rows.size;
  return {
    columns: columns.axis,
    rows: rows.axis,
    cellOf: ({ scenario, period }) =>
      (rows.places.get(scenario) as number) * columns.axis.labels.length +
      (columns.places.get(period) as number),
    explanation:
      shared > 1 ? `Each cell shows the hardest of up to ${fixed(shared)} operating points.` : undefined,
  };
}

const fromOne = (length: number) => Array.from({ length }, (_, k) => String(k + 1));

/** The days by date: from the first period's own if it is one, or for a whole year from 1 January. */
function calendarOf(periods: string[], days: number): HeatAxis | undefined {
  const dateOf = (period: string) => Date.parse(/^\d{4}-\d\d-\d\d/.exec(period)?.[0] ?? '');
  const isYear = periods.length === days * HOURS_A_DAY && days >= 365;
  const first = dateOf(periods[0]) || (isYear ? Date.UTC(days === 366 ? 2000 : 2001, 0) : Number.NaN);
  const dates = Array.from({ length: days }, (_, day) => new Date(first + day * MS_A_DAY));
  // Dated periods that are not one hour after another make no calendar.
  if (
    Number.isNaN(first) ||
    dates.some((date, day) => Math.abs(dateOf(periods[day * HOURS_A_DAY]) - +date) > 0)
  )
    return undefined;
  const months = [...dates.keys()].filter((day) => dates[day].getUTCDate() === 1);
  const labels = dates.map((date) => date.toUTCString().slice(5, 11).replace(/^0/, ''));
  return { title: 'Day', labels, ticks: months.length > 2 ? months : undefined };
}

function placesOf(labels: string[], size: number): Map<string, number> {
  return new Map(labels.map((label, k) => [label, Math.floor(k / size)]));
}

function binned(title: string, all: string[], most: number) {
  const size = Math.ceil(all.length / most);
  const labels = Array.from({ length: Math.ceil(all.length / size) }, (_, bin) => {
    const members = all.slice(bin * size, (bin + 1) * size);
    return members.length > 1 ? `${members[0]} – ${members.at(-1)}` : members[0];
  });
  return { axis: { title, labels }, size, places: placesOf(all, size) };
}
