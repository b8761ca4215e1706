import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { loadStudy, regulatedBuses, resolveStudy } from '@var/model';
import { expect, it } from 'vitest';
import { findCollapse, initialSettings, type Support, TupleFlow, type TupleFlowOptions } from './index.js';

const VALIDATION = fileURLToPath(new URL('../validation', import.meta.url));

interface Answer {
  sizes?: number[];
  options?: TupleFlowOptions;
  tolerance: { normal: number; contingency: number };
  solves: {
    contingency?: string;
    relief?: number;
    supports?: Support[];
    expected: Record<string, unknown>;
  }[];
}

/** Compares what `expected` names. Lists must have its length, and `null` is a limit that does not apply. */
function expectNear(actual, expected: unknown, tolerance: number, path: string): void {
  if (expected === null) expect(actual, path).toBe(-Infinity);
  else if (typeof expected === 'number')
    expect(Math.abs(actual - expected), `${path} is ${actual}, not ${expected}`).toBeLessThan(tolerance);
  else if (typeof expected === 'object') {
    if (Array.isArray(expected)) expect(actual, `${path} is ${actual}`).toHaveLength(expected.length);
    for (const [key, value] of Object.entries(expected))
      expectNear(actual[key], value, tolerance, `${path}.${key}`);
  } else expect(actual, path).toBe(expected);
}

/** The last solve, by the names of the answers. */
function resultsOf(flow: TupleFlow, supports: Support[]) {
  const { study } = flow;
  const { buses, generators } = study.network;
  const byName = <Value>(names: (string | number)[], value: (k: number) => Value) =>
    Object.fromEntries(names.map((name, k) => [name, value(k)]));
  const units = generators.map(({ id }) => id);
  const limits = flow.limits.map(({ kind, element, side }) => `${kind} ${element} ${side}`);
  const variables = [
    ...flow.controls.map(({ kind, index }) => `${kind} ${kind === 'voltage' ? buses[index].id : index}`),
    ...study.candidates.map(({ bus }) => `size ${buses[bus].id}`),
    ...regulatedBuses(study).map(({ bus }) => `injection ${buses[bus].id}`),
  ];
  return {
    vm: Object.fromEntries(buses.map(({ id }, bus) => [id, flow.vm[bus]])),
    p: byName(units, (unit) => flow.generatorOutput(unit).p),
    q: byName(units, (unit) => flow.generatorOutput(unit).q),
    assets: study.candidates.map((_, candidate) => flow.assetOutput(candidate)),
    reserve: flow.reactiveReserve(),
    excess: byName(limits, (limit) => flow.excess[limit]),
    violated: flow.violatedLimits().map((limit) => limits[limit]),
    supportExcess: supports.map((support) => flow.supportExcess(support)),
    slopes: byName(limits, (limit) => {
      const slopes = new Float64Array(flow.slopeCount);
      flow.slopes(limit, slopes);
      return byName(variables, (k) => slopes[k]);
    }),
  };
}

const folders = readdirSync(VALIDATION, { withFileTypes: true }).filter((entry) => entry.isDirectory());

it.each(folders.map(({ name }) => name))('gives the known answer for %s', async (name) => {
  const answer: Answer = JSON.parse(readFileSync(`${VALIDATION}/${name}/answer.json`, 'utf8'));
  const study = resolveStudy(await loadStudy(`${VALIDATION}/${name}/study.yaml`));
  const { buses } = study.network;
  const [flow, settings] = [new TupleFlow(study, answer.options), initialSettings(study)];
  flow.setPoint(0, Float64Array.from(answer.sizes ?? study.candidates.map(() => 0)));
  flow.solve(0, settings);
  answer.solves.forEach(({ contingency = '', relief = 0, supports: named = [], expected }, k) => {
    const state = study.states.findIndex((each) => each.name === contingency);
    const supports = named.map((each) => ({ ...each, bus: buses.findIndex(({ id }) => id === each.bus) }));
    const converged = flow.solve(state, settings, { relief, supports });
    const results = converged ? resultsOf(flow, supports) : {};
    const found = expected.collapse ? findCollapse(flow, state, settings) : undefined;
    const collapse = found && { ...found, bus: buses[found.bus].id };
    const tolerance = answer.tolerance[state === 0 ? 'normal' : 'contingency'];
    expectNear(
      { converged, collapse, ...results },
      { converged: true, ...expected },
      tolerance,
      `solves.${k}`,
    );
  });
});
