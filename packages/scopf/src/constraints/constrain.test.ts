import { describe, expect, it } from 'vitest';
import { buildScopf, busLimit, type Constraint, constrain, formulateTuple } from '../index.js';
import { solve, validationStudy, wholeSpec } from '../testing/programs.js';

/** Without more constraints, an outage takes bus 2 from 0.965 to 0.9 p.u. */
const study = await validationStudy('contingency-band');

const voltageDrop: Constraint = (tuple) => {
  if (tuple.state === 0) return;
  const [before, after] = [tuple.normalNodes[1].vm, tuple.nodes[1].vm];
  constrain(tuple, {
    terms: [
      [1, before],
      [-1, after],
    ],
    max: 0.02,
    limit: busLimit(tuple, 'deviation', 1),
  });
};

describe('an added constraint', () => {
  it('binds, and is listed with the price at which the cost really changes', async () => {
    /** The bank at which the outage, from x = 0.2 to 0.4, takes `drop` off the root of (1 − b·x)V² − V + x·Q. */
    const sizeFor = (drop: number) => {
      const vm = (b: number, x: number) => (1 + Math.sqrt(1 - 2.4 * x * (1 - b * x))) / (2 * (1 - b * x));
      let [low, high] = [0.46, 0.6];
      while (high - low > 1e-12) {
        const b = (low + high) / 2;
        [low, high] = vm(b, 0.2) - vm(b, 0.4) > drop ? [b, high] : [low, b];
      }
      return low;
    };
    const { sizes, points } = await solve(study, wholeSpec(study), { constraints: [voltageDrop] });
    const [normal, outage] = points[0].tuples;
    expect(normal.vm[1] - outage.vm[1]).toBeCloseTo(0.02, 6);
    expect(sizes[0]).toBeCloseTo(sizeFor(0.02), 6);
    const price = (100 * (sizeFor(0.0199) - sizeFor(0.0201))) / 0.0002;
    expect(outage.limits).toMatchObject([
      { kind: 'deviation', side: 'max', element: '2', price: expect.closeTo(price, 0) },
    ]);
  });

  it('is elastic where its kind of limit is', async () => {
    const spec = wholeSpec(study, { objective: 'violation', elastic: { deviation: 1 }, sizes: [0.5] });
    const [normal, outage] = (await solve(study, spec, { constraints: [voltageDrop] })).points[0].tuples;
    expect(outage.limits[0].excess).toBeGreaterThan(0.02);
    expect(outage.limits[0].excess).toBeCloseTo(normal.vm[1] - outage.vm[1] - 0.02, 6);
  });

  it('may bound a product with a power, without being a limit', async () => {
    const leastOutput: Constraint = (tuple) => {
      constrain(tuple, { terms: [[2, tuple.setting('capacitor', 0), tuple.nodes[1].vm, 2]], min: 1.2 });
    };
    // b·V² ≥ 0.6 is the whole load, so V = 1.
    const { sizes, points } = await solve(study, wholeSpec(study), { constraints: [leastOutput] });
    expect(sizes[0]).toBeCloseTo(0.6, 6);
    expect(points[0].tuples[1].limits).toEqual([]);
  });

  it('takes an equality in the first variable, and a power of 0', async () => {
    const fixed: Constraint = (tuple) => {
      const terms = [[1, tuple.sizes[0].variable, tuple.nodes[1].vm, 0]] as const;
      if (tuple.state === 0) constrain(tuple, { terms, min: 0.7, max: 0.7 });
    };
    expect((await solve(study, wholeSpec(study), { constraints: [fixed] })).sizes[0]).toBeCloseTo(0.7, 6);
  });

  it.each([
    [[1, -1]],
    [[1, 999]],
    [[1, 0.5]],
    [[Number.NaN, 0]],
    [[1, 0, 0, 1]],
    [[1, 0, -1, 1]],
    [[1, 0, 1, -1]],
    [[1, 0, 1, 0.5]],
  ])('is refused with the term %j', (term) => {
    const constraints = [(tuple) => constrain(tuple, { terms: [term] })];
    expect(() => buildScopf(study, wholeSpec(study), { constraints })).toThrow(
      `the term [${term.join(', ')}] is not`,
    );
  });

  it('is refused with an empty range', () => {
    const constraints = [(tuple) => constrain(tuple, { terms: [], min: 1, max: 0 })];
    expect(() => buildScopf(study, wholeSpec(study), { constraints })).toThrow('empty range from 1 to 0');
  });
});

it('gives the twin of a collapse constraint the caller’s formulation, but no added constraint', () => {
  const calls: string[] = [];
  buildScopf(study, wholeSpec(study, { collapse: [{ state: 1, bus: 1, drop: 0.1 }] }), {
    formulation(tuple) {
      calls.push(`formulation ${tuple.state}`);
      formulateTuple(tuple);
    },
    constraints: [({ state }) => calls.push(`constraint ${state}`)],
  });
  expect(calls).toEqual(['formulation 0', 'constraint 0', 'formulation 1', 'formulation 1', 'constraint 1']);
});
