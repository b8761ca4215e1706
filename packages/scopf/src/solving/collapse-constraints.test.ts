import { expect, it } from 'vitest';
import { SETTINGS } from '../settings.js';
import { validationStudy } from '../testing/programs.js';
import { missingCollapseConstraints } from './collapse-constraints.js';

const { drops } = SETTINGS.solving.collapse;
const base = await validationStudy('contingency-band');

/** By state, an NLP's voltages and a power flow's, or nothing where that diverges. Bus 0 holds its voltage. */
function missing(nlp, flows, { guards = undefined, lostBuses = [] } = {}) {
  const flow = {
    study: { ...base, states: [base.states[0], { ...base.states[1], lostBuses }] },
    setPoint: () => {},
    solve: (state) => {
      flow.vm = flows[state];
      return flow.vm !== undefined;
    },
  };
  const tuples = nlp.map((vm, state) => ({ state, vm }));
  return missingCollapseConstraints({ flow }, [], { point: 0, settings: { moves: [] }, tuples, guards });
}
const NORMAL = [1, 0.8, 1];

it('asks for none where the power flow finds the same voltages', () => {
  expect(missing([NORMAL], [[1, 0.8001, 1]])).toEqual([]);
});

it('names the bus that is farthest off, unless it holds its voltage or is cut off', () => {
  const [nlp, flows] = [
    [NORMAL, [1, 1, 1]],
    [NORMAL, [0.5, 0.8, 1.1]],
  ];
  expect(missing(nlp, flows)).toEqual([{ state: 1, bus: 1, drop: drops[0] }]);
  expect(missing(nlp, flows, { lostBuses: [1] })).toEqual([{ state: 1, bus: 2, drop: drops[0] }]);
});

it('compares a contingency that diverges with normal operation, and that with 1 p.u.', () => {
  expect(missing([NORMAL, [1, 0.75, 0.9]], [])).toMatchObject([
    { state: 0, bus: 1 },
    { state: 1, bus: 2 },
  ]);
});

it('widens the constraint of a state each time, and then gives up', () => {
  const after = (...states) => missing([NORMAL], [], { guards: states.map((state) => ({ state })) });
  expect([after(1), after(0), after(...drops.map(() => 0))]).toMatchObject([
    [{ drop: drops[0] }],
    [{ drop: drops[1] }],
    [],
  ]);
});
