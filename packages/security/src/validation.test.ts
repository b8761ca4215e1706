import { readdirSync, readFileSync } from 'node:fs';
import { largestExcess } from '@var/scopf';
import { describe, expect, it } from 'vitest';
import { keysBeyondNlp } from './linear/choice.js';
import { watching } from './linear/rounds.js';
import { cheapestDescent } from './testing/descents.js';
import { capsOf, engineOf, executorOf, faultsOf, fromFile, leastCostRequest } from './testing/engines.js';
import { VALIDATION, validationStudy } from './testing/studies.js';

const TOLERANCE = { nlp: 1e-4, linear: 1e-3 };

function expectSizes(sizes: Float64Array, expected: number[], tolerance: number): void {
  expect(sizes).toHaveLength(expected.length);
  for (const [k, size] of expected.entries())
    expect(Math.abs(sizes[k] - size), `size ${k} is ${sizes[k]}, not ${size}`).toBeLessThan(tolerance);
}

const folders = readdirSync(VALIDATION, { withFileTypes: true }).filter((entry) => entry.isDirectory());
const cases = await Promise.all(
  folders.map(async ({ name }) => ({
    name,
    study: await validationStudy(name),
    answer: JSON.parse(readFileSync(`${VALIDATION}/${name}/answer.json`, 'utf8')),
  })),
);

describe.each(cases)('$name', ({ study, answer }) => {
  const { sizes: least, failure, movesAfter = [] } = answer;
  const suitsNlp = keysBeyondNlp(study).length === 0;
  const searches = suitsNlp ? ['quadratic', 'linear'] : ['linear'];
  const { inSteps } = leastCostRequest(study);
  const points = [...study.points.keys()];
  const none = new Float64Array(study.candidates.length);

  const secure = async (search: string, sizes: Float64Array, seeds = []) => {
    const linear = search === 'linear' ? {} : undefined;
    const batches =
      seeds.length > 0 ? seeds.map((seed) => ({ points: [seed.point], seeds: [seed] })) : [{ points, seeds }];
    return (
      await executorOf(study).run(
        'secure',
        batches.map((batch) => ({ ...batch, sizes, inSteps, linear })),
      )
    ).flat();
  };
  const cure = async (point: number) => {
    const at = watching(point, fromFile(study), [1]);
    const request = { at, state: 1, sizes: none, upper: capsOf(study), exceptions: [] };
    return (await executorOf(study).run('cure', [request]))[0];
  };
  const optimise = async () => (await executorOf(study).run('optimise', [leastCostRequest(study)]))[0];

  if (failure) {
    it('is insecure after a descent', async () => {
      const descent = await cheapestDescent(engineOf(study));
      expect([descent.secure, descent.points[0].insecure]).toEqual([false, [1]]);
    });

    it('has no cure, and names the limit', async () => {
      const { failures } = await cure(0);
      const { excess, ...named } = failure;
      expect(failures).toMatchObject([{ point: 0, state: 1, ...named }]);
      if (excess) expect(Math.abs(failures[0].excess - excess)).toBeLessThan(TOLERANCE.linear);
      if (!answer.beyondCap) expect(failures[0].beyondCaps).toBeUndefined();
      else {
        expect(failures[0].beyondCaps).toMatchObject([{ candidate: 0 }]);
        expect(failures[0].beyondCaps[0].size).toBeGreaterThan(answer.beyondCap - TOLERANCE.linear);
      }
    });

    it('is infeasible for the NLP', async () => {
      const outcome = await optimise();
      expect([outcome.status, outcome.points[0].states]).toEqual(['infeasible', [1]]);
      expect(largestExcess(outcome.result)).toBeGreaterThan(TOLERANCE.linear);
    });

    it.each(searches)('gets no secure settings from the %s search', async (search) => {
      const [attempt] = await secure(search, capsOf(study));
      expect(attempt.secure).toBe(false);
      expect(attempt.strain).toBeGreaterThan(0);
    });
    return;
  }

  it('gets the least sizes from a descent', async () => {
    const descent = await cheapestDescent(engineOf(study));
    expect(descent.secure).toBe(true);
    expectSizes(descent.sizes, least, TOLERANCE.linear);
    expect(faultsOf(study, descent.sizes, descent.points)).toEqual([]);
  });

  if (suitsNlp)
    it('gets the least sizes from the NLP', async () => {
      const outcome = await optimise();
      expect(outcome.status).toBe('solved');
      expectSizes(outcome.result.sizes, least, TOLERANCE.nlp);
      expect(faultsOf(study, outcome.result.sizes, outcome.points)).toEqual([]);
    });

  it('has a cure', async () => {
    for (const point of points) {
      const { failures, sizes, settings } = await cure(point);
      expect(failures).toEqual([]);
      // A cure takes no heed of steps.
      const continuous = {
        ...study,
        candidates: study.candidates.map((one) => ({ ...one, step: undefined })),
      };
      expect(faultsOf(continuous, sizes, [{ point, settings }])).toEqual([]);
    }
  });

  it.each(searches)('is secured by the %s search with a little more', async (search) => {
    const sizes = Float64Array.from(least, (size: number) => (inSteps ? size : 1.02 * size));
    // Only the linear search finds its way out of a collapse.
    const seeds = answer.collapsesUnaided && search === 'quadratic' ? (await optimise()).points : [];
    const attempts = await secure(search, sizes, seeds);
    expect(attempts.map(({ point, secure }) => [point, secure])).toEqual(
      points.map((point) => [point, true]),
    );
    expect(faultsOf(study, sizes, attempts)).toEqual([]);
    expect(attempts[0].settings.moves.map(({ state }) => state)).toEqual(movesAfter);
  });

  it.each(searches)('is not secured by the %s search with a little less of any asset', async (search) => {
    for (const k of [...least.keys()].filter((candidate) => least[candidate] > 0)) {
      const sizes = Float64Array.from(least).with(k, least[k] - (study.candidates[k].step ?? 0.002));
      expect((await secure(search, sizes)).filter(({ secure }) => !secure)).toHaveLength(1);
    }
  });
});
