import { defineStudy } from '@var/model';
import { planStudy } from '@var/planner';
import { findScarcity } from '@var/scarcity';
import { VALLEY_FILES, valleyStudy } from '@var/testing';

/** The valley, with some keys and files replaced. */
const valley = (changes = {}, files = {}) =>
  defineStudy(valleyStudy(changes) as never, { ...VALLEY_FILES, ...files });

export const plan = async (changes = {}, options = {}, files = {}) =>
  planStudy(await valley(changes, files), { workers: 1, ...options });

export const scarcity = async (changes = {}, files = {}) =>
  findScarcity(await valley(changes, files), { workers: 1 });

export const TOO_SMALL = { candidates: [{ bus: 5, type: 'capacitor', costPerMvar: 8, maxMvar: 2 }] };

export const transition = (first = 'today', second = 'later') => ({
  network: { file: 'valley.m' },
  transition: [{ name: first }, { name: second, retire: [6] }],
});

/** It would end a script, a title, an attribute or a comment, and then load an image. */
export const marked = (name: string) => `${name}</script></title>"'--><img src=x><!--&lt;$&`;

export const MARKED_KINDS = ['study', 'bus', 'scenario', 'period', 'outage', 'plant', 'stage'];

/** A secure plan, an infeasible one and a break point of a valley in which every name is markup. */
export async function markedResults() {
  const cell = (name: string) => `"${marked(name).replaceAll('"', '""')}"`;
  const relabelled = (csv: string) =>
    csv
      .replace(/calm|windy/g, (label) => cell(`${label} scenario`))
      .replace(/night|morning|noon|evening/g, (label) => cell(`${label} period`));
  const files = {
    'names.csv': `bus,name\n${[1, 2, 3, 4, 5, 6, 7, 8].map((bus) => `${bus},${cell('bus')}\n`).join('')}`,
    'load.csv': relabelled(VALLEY_FILES['load.csv']),
    'wind.csv': relabelled(VALLEY_FILES['wind.csv']),
  };
  const [wind] = valleyStudy().renewables as object[];
  const changes = {
    ...transition(marked('first stage'), marked('second stage')),
    name: marked('study'),
    network: { file: 'valley.m', busNames: 'names.csv' },
    // In the valley, and with a converter's limits, the plant binds and is named.
    capability: { model: 'refined' },
    renewables: [{ ...wind, name: marked('plant'), bus: 5, capacityMw: 10 }],
    contingencies: ['2-5', '3-4', '3-8'].map((branch) => ({
      name: marked(`${branch} outage`),
      branches: [branch],
    })),
  };
  return {
    secure: await plan(changes, { stages: true, explain: true }, files),
    infeasible: await plan({ ...changes, ...TOO_SMALL }, {}, files),
    breakPoint: await scarcity(changes, files),
  };
}
