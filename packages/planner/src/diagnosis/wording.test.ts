import { resolveStudy } from '@var/model';
import { expect, it } from 'vitest';
import { validationStudy } from '../testing/validation.js';
import {
  activeOverload,
  collapse,
  conflict,
  noCandidate,
  sizeCap,
  slackPower,
  unitRange,
} from './wording.js';

const study = resolveStudy(await validationStudy('unit-range'));
const rated = resolveStudy(await validationStudy('active-overload'));
const found = (limit, side, more = {}) => ({
  limit,
  side,
  element: '2',
  bus: 2,
  at: 1,
  excess: 0.03,
  scenario: 's',
  period: 'p',
  contingency: '1-2-1',
  ...more,
});
const BANK = { bus: 1, type: 'capacitor' };

it.each([
  [
    () => sizeCap(study, found('voltage', 'min'), study.candidates[0], 1.2),
    /cap of 100.0 Mvar on the reactor at bus 2 .* 120.0 Mvar.* after the loss of 1-2-1 \(scenario s, period p\), the voltage at bus 2 is 0.0300 p.u. too low/,
    /at least 120,/,
  ],
  [
    () => conflict(study, found('voltage', 'max', { contingency: '' })),
    /serves them all: in normal operation .* too high/,
    /near bus 2, or let shunts .* corrective\.$/,
  ],
  [
    () => conflict({ ...study, correctiveRange: {} }, found('deviation', 'max')),
    /bus 2 rises 0.0300 p.u. further/,
    /near bus 2\.$/,
  ],
  [
    () => slackPower(study, found('slack', 'max')),
    /^The slack is out.* the slack generator 2 would have to run 3.0 MW above its Pmax/,
    /^Add generation or lower the load, choose a unit/,
  ],
  [
    () => slackPower({ ...study, distributedBalance: true }, found('slack', 'min', { element: 'all units' })),
    /^The units are out.* all units together would have to run 3.0 MW below their Pmin/,
    /^Lower the generation that is imposed or renewable, or waive/,
  ],
  [
    () => activeOverload(rated, found('current', 'max', { element: '1-2-2' })),
    /branch 1-2-2 carries 10.0 % more current/,
    /^Redispatch/,
  ],
  [
    () => collapse(study, found('diverged', 'max'), undefined),
    /with more banks: .* collapses around bus 2/,
    /grid; or leave out the contingency if it need not be withstood\.$/,
  ],
  [
    () => collapse(study, found('diverged', 'max', { contingency: '' }), BANK),
    /with the candidates at any size/,
    /reinforce the grid\. A capacitor at bus 2 may also help\.$/,
  ],
  [
    () => unitRange(study, found('reactive', 'max')),
    /bus 2 would have to produce 3.0 Mvar more/,
    /at bus 2, or release .*minRegulatingMvar: 9\.$/,
  ],
  [
    () => unitRange(study, found('reactive', 'min', { at: 0 })),
    /bus 1 would have to absorb/,
    /candidate at bus 1\.$/,
  ],
  [() => unitRange(rated, found('reactive', 'min')), /no bank can widen/, /candidate at bus 2\.$/],
  [
    () => noCandidate(study, found('deviation', 'min'), undefined),
    /bus 2 falls/,
    /^Add an SVC, STATCOM or condenser at bus 2 .*, or raise limits.voltageDeviation\.$/,
  ],
  [
    () => noCandidate({ ...study, autoCandidates: { types: [BANK] } }, found('reactive', 'max'), BANK),
    /^No candidate/,
    /^List the candidates yourself, with a capacitor at bus 2\.$/,
  ],
  [
    () => noCandidate({ ...study, autoCandidates: { types: [] } }, found('reactive', 'max'), BANK),
    /^No candidate/,
    /^Offer a capacitor at bus 2 among the types of candidates.auto\.$/,
  ],
])('words a cause and its cure: %#', (word, explanation, cure) => {
  expect(word()).toMatchObject({
    explanation: expect.stringMatching(explanation),
    cure: expect.stringMatching(cure),
  });
  // Equal cures are told once, whichever outages they are for.
  expect(word().cure).not.toContain('1-2-1');
});
