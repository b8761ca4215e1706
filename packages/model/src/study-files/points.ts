import { grouped, listed, quote } from '@var/text';
import { LIMITS } from '../limits.js';
import type { OperatingPoint, Renewable } from '../study.js';
import { readAxis } from './axes.js';
import type { BusLoads } from './bus-loads.js';
import { type DispatchFile, imposedLookup, plantLookup } from './dispatch-rows.js';
import { matchLabels } from './labels.js';
import type { Profile } from './profiles.js';
import type { Reading } from './reading.js';
import type { StudyDocument } from './schema.js';
import type { Series } from './series.js';

interface Axes {
  scenarios: string[];
  periods: string[];
}

/** A profile's factor at each operating point. What it lacks is a fault. */
function factorsAt(reading: Reading, profile: Profile, { scenarios, periods }: Axes): Float64Array {
  const scenarioAt = profile.scenarios ? matchLabels(scenarios, profile.scenarios) : scenarios.map(() => 0);
  const periodAt = matchLabels(periods, profile.periods);
  const report = (what: string, labels: string[], own: string[] = []) => {
    const has = own.length > 0 ? `; it has ${listed(own.map(quote))}` : '';
    if (labels.length > 0)
      reading.add([{ file: profile.file, message: `${what} ${listed(labels)} is missing${has}` }]);
  };
  report('scenario', scenarios.filter((_, index) => scenarioAt[index] < 0).map(quote), profile.scenarios);
  const noPeriods = periods.filter((_, index) => periodAt[index] < 0).map(quote);
  report('period', noPeriods, noPeriods.length === periods.length ? profile.periods : []);

  const [factors, holes] = [new Float64Array(scenarios.length * periods.length), [] as string[]];
  scenarioAt.forEach((scenario, s) => {
    periodAt.forEach((period, p) => {
      const factor = scenario < 0 || period < 0 ? 0 : profile.factor(scenario, period);
      if (factor === undefined) holes.push(`${quote(periods[p])} of scenario ${quote(scenarios[s])}`);
      factors[s * periods.length + p] = factor ?? 0;
    });
  });
  report('period', holes);
  return factors;
}

/** All scenarios share them. */
function busLoadsByPeriod(
  reading: Reading,
  { p, q }: BusLoads,
  periods: string[],
  scaled: (load: number) => number,
) {
  if (p.length === 0) return undefined;
  // The buses have their periods in common, so one lookup serves all, and reports what they lack.
  const places = factorsAt(reading, { ...p[0], factor: (_, period) => period }, { scenarios: [''], periods });
  const at = (profiles: Profile[], period: number) =>
    profiles.map(({ factor }) => scaled(factor(0, period) ?? 0));
  return Array.from(places, (period) => ({ p: at(p, period), q: at(q, period) }));
}

/** Where the dispatch file covers nearly all points, the others have likely lost their rows. */
function warnOfUndispatched(reading: Reading, dispatch: DispatchFile, points: OperatingPoint[]): void {
  const { file } = dispatch;
  const most = points.reduce((count, { imposedP }) => Math.max(count, imposedP.length), 0);
  const short = points.filter(({ imposedP }) => imposedP.length < most);
  // A file that was cut short, or a table of whole hours beside a longer list of periods.
  const bare = points.filter(({ imposedP }) => imposedP.length === 0);
  const isCut =
    most > 0 &&
    bare.length > 0 &&
    (dispatch.setsPeriods || (dispatch.periods.length > 1 && bare.includes(points[points.length - 1])));
  if (short.length === 0 || (short.length > points.length / 10 && !isCut)) return;
  const periods = [...new Set(short.map(({ period }) => period))].map(quote);
  const message = `rows that other periods have are missing in period ${listed(periods)}; those generators follow the load there`;
  reading.warnings.push({ file, message });
}

function exceeds(reading: Reading, count: number, limit: number, what: string): boolean {
  if (count > limit)
    reading.fail([], `the study has ${grouped(count)} ${what}, above the limit of ${grouped(limit)}`);
  return count > limit;
}

/** Each scenario in each period, scenario by scenario. */
export function buildPoints(
  reading: Reading,
  document: StudyDocument,
  { series, renewables, states }: { series: Series; renewables: Renewable[]; states: number },
): OperatingPoint[] {
  const { load, areas, buses, plants, dispatch } = series;
  const scenarios = readAxis(reading, document, series, 'scenario');
  const periods = readAxis(reading, document, series, 'period');
  const count = scenarios.length * periods.length;
  const dispatched = new Set([...(dispatch?.rows.values() ?? [])].flat().map(({ generator }) => generator))
    .size;
  const factorsOfTuples = `${grouped(states)} states × ${grouped(scenarios.length)} scenarios × ${grouped(periods.length)} periods`;
  if (
    exceeds(reading, count * states, LIMITS.tuples, `tuples (${factorsOfTuples})`) ||
    exceeds(reading, count, LIMITS.operatingPoints, 'operating points') ||
    exceeds(
      reading,
      count * (plants.length + dispatched + (dispatch?.plants?.length ?? 0)),
      LIMITS.pointValues,
      'outputs of plants and dispatched generators',
    ) ||
    exceeds(reading, count * (areas?.profiles.length ?? 0), LIMITS.pointValues, 'loads of areas') ||
    exceeds(reading, periods.length * (buses?.buses.length ?? 0), LIMITS.pointValues, 'loads of buses')
  ) {
    return [];
  }

  const axes = { scenarios, periods };
  const loadFactors = load && factorsAt(reading, load, axes);
  const areaFactors = areas?.profiles.map((profile) => factorsAt(reading, profile, axes));
  const byProfile = new Map(
    [...new Set(plants)].map((profile) => [profile, factorsAt(reading, profile, axes)]),
  );
  const plantFactors = plants.map((profile) => byProfile.get(profile) as Float64Array);
  const imposedAt = dispatch ? imposedLookup(dispatch, scenarios, periods) : () => [];
  const { scale = 1, growth = 0, years = 1 } = document.load ?? {};
  const scaled = (factor: number) => factor * scale * (1 + growth) ** years;
  const busLoads = buses && busLoadsByPeriod(reading, buses, periods, scaled);
  const idleAt = dispatch?.plants?.length ? plantLookup(dispatch, scenarios, periods) : () => [];
  const points = scenarios.flatMap((scenario, s) =>
    periods.map((period, p): OperatingPoint => {
      const point = s * periods.length + p;
      return {
        scenario,
        period,
        loadFactor: scaled(loadFactors?.[point] ?? 1),
        ...(areaFactors && { areaFactors: areaFactors.map((factors) => scaled(factors[point])) }),
        ...(busLoads && { busLoads: busLoads[p] }),
        renewableP: [
          ...renewables.map(({ capacity }, plant) => capacity * plantFactors[plant][point]),
          ...idleAt(s, p),
        ],
        imposedP: imposedAt(s, p),
      };
    }),
  );
  if (dispatch) warnOfUndispatched(reading, dispatch, points);
  return points;
}
