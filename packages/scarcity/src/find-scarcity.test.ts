import { defineStudy } from '@var/model';
import { VALLEY_FILES, VALLEY_TRANSITION, valleyStudy } from '@var/testing';
import { expect, it } from 'vitest';
import { findScarcity } from './find-scarcity.js';

const scarcityOf = async (changes = {}, workers = 1) =>
  (await findScarcity(await defineStudy(valleyStudy(changes), VALLEY_FILES), { workers })).scarcity;

it('breaks at the first stage that no settings secure, and ranks the valley’s buses', async () => {
  const { breakPoint, stages, hotSpots, worstTuples } = await scarcityOf(VALLEY_TRANSITION);
  expect(breakPoint).toBe('valley plant');
  expect(stages.map(({ status }) => status)).toEqual(['secure', 'insecure', 'insecure']);
  expect(stages[0]).toMatchObject({ worstViolation: null, tuples: { secure: stages[0].tuples.total } });
  expect(stages[1].worstViolation).toMatchObject({ limit: 'voltage', side: 'min', period: 'evening' });
  expect(stages[1].reserveUpMvar).toBeLessThan(stages[0].reserveUpMvar);
  expect(hotSpots[0]).toMatchObject({ need: 'production', bus: expect.toBeOneOf([4, 5, 6]) });
  expect(hotSpots.map(({ violation }) => violation)).toEqual(
    hotSpots.map(({ violation }) => violation).sort((a, b) => b - a),
  );
  expect(worstTuples[0].period).toBe('evening');
});

it('takes a study without a transition as one stage, and ignores its candidates', async () => {
  expect(await scarcityOf()).toMatchObject({ breakPoint: 'base', stages: [{ name: 'base', secure: false }] });
});

it('has no break point where settings suffice', async () => {
  expect(await scarcityOf({ load: { profile: 'load.csv', scale: 0.6 } })).toMatchObject({
    breakPoint: null,
    hotSpots: [],
    worstTuples: [],
  });
});

it('finds a need for absorption at light load', async () => {
  const limits = {
    buses: [
      { buses: [1, 2], min: 1.04, max: 1.05 },
      { buses: [5, 6], min: 0.9, max: 1.03 },
    ],
  };
  const { hotSpots } = await scarcityOf({ load: { profile: 'load.csv', scale: 0.1 }, limits });
  expect(hotSpots[0]).toMatchObject({ need: 'absorption', bus: expect.toBeOneOf([5, 6]) });
});

it('is the same on two threads', async () => {
  expect(await scarcityOf(VALLEY_TRANSITION, 2)).toEqual(await scarcityOf(VALLEY_TRANSITION));
});
