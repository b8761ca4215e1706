import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatCsv, loadStudy, resolveStudy, type Study } from '@var/model';
import { initialSettings, TupleFlow } from '@var/powerflow';
import { sharedPath } from '@var/testing/outside';
import { randomCandidates } from './candidates.js';
import type { Dice } from './dice.js';

const PERIODS = ['night', 'day', 'peak'];

/** A stressed study on a public grid. Only plain power flows shape it, so that neither solver has a say in it. */
export async function ieeeStudy(dice: Dice, gridName: string, folder: string): Promise<object> {
  const resolved = async (document: object) => {
    await writeFile(join(folder, 'study.yaml'), JSON.stringify(document));
    return resolveStudy(await loadStudy(join(folder, 'study.yaml')));
  };
  const file = sharedPath('grids', `${gridName}.m`);
  const { network } = await resolved({ version: 1, network: { file } });
  const idOf = (bus: number) => network.buses[bus].id;
  const loadMw = network.baseMva * network.buses.reduce((sum, { pLoad }) => sum + pLoad, 0);
  const retirable = network.generators.filter(
    ({ bus, p }) => network.buses[bus].type !== 'slack' && p * network.baseMva < 0.12 * loadMw,
  );
  const capacityMw = Math.round(loadMw * dice.between(0.03, 0.1));
  const qMaxMvar = Math.round(capacityMw * dice.between(0, 0.3));
  const transformers = network.branches.filter(({ isLine }) => !isLine);

  const loadRows = [dice.between(0.7, 0.85), dice.between(0.85, 0.97), 1].map((factor, k) => [
    PERIODS[k],
    factor,
  ]);
  const windRows = ['a', 'b'].flatMap((scenario) =>
    PERIODS.map((period) => [scenario, period, dice.between(0, 1)]),
  );
  await writeFile(join(folder, 'load.csv'), await formatCsv([['period', 'factor'], ...loadRows]));
  await writeFile(join(folder, 'wind.csv'), await formatCsv([['scenario', 'period', 'factor'], ...windRows]));
  const max = dice.between(1.05, 1.08);
  const draft = {
    version: 1,
    network: {
      file,
      retiredGenerators: dice
        .some(retirable, dice.whole(1, 1 + Math.floor(retirable.length / 6)))
        .map(({ id }) => id),
    },
    limits: {
      voltage: { min: 0.9, max },
      branchCurrent: { enforce: dice.chance(0.25), scale: 2.5 },
      slackPower: { enforce: dice.chance(0.1) },
    },
    load: { profile: 'load.csv', scale: dice.between(0.95, gridName === 'case39' ? 1.02 : 1.25) },
    renewables: [
      {
        name: 'wind',
        type: 'wind',
        bus: dice.one(network.buses).id,
        capacityMw,
        profile: 'wind.csv',
        qMinMvar: -qMaxMvar,
        qMaxMvar,
      },
    ],
    controls: {
      ...(dice.chance(0.25)
        ? { mode: 'corrective', correctiveRange: { shuntMvar: dice.one([2, 10]), tap: 0.01 } }
        : {}),
      minRegulatingMvar: dice.one([0, 40, 80]),
      taps: dice.chance(0.5) ? transformers.map(({ id }) => ({ branch: id, min: 0.9, max: 1.1 })) : [],
    },
  };

  const allLines = await resolved({ ...draft, contingencies: 'all-lines' });
  const flows = heaviestFlows(allLines);
  const chosen = dice.some(flows.slice(1), dice.whole(2, 12));
  const contingencies = chosen.map(({ state }) => allLines.states[state].name);
  const held = new Set(
    allLines.network.generators.filter((_, unit) => allLines.units[unit].regulating).map(({ bus }) => bus),
  );
  const lowest = (bus: number) => Math.min(...[...flows.slice(0, 1), ...chosen].map(({ vm }) => vm[bus]));
  const weakestFirst = [...network.buses.keys()]
    .filter((bus) => !held.has(bus))
    .sort((a, b) => lowest(a) - lowest(b))
    .map(idOf);
  const weak = [
    ...weakestFirst.slice(0, 3),
    ...dice.some(weakestFirst.slice(3, weakestFirst.length >> 1), 3 + Math.ceil(network.buses.length / 12)),
  ];
  // A floor a little above the lowest voltage that the generators leave makes most studies need something.
  const sag = Math.min(...[...network.buses.keys()].map(lowest));
  const floor = Math.min(Math.max(sag + dice.between(0.005, 0.025), 0.92), max - 0.055);
  const limits = {
    ...draft.limits,
    voltage: { min: floor + dice.one([0, 0.005]), max },
    contingencyVoltage: { min: floor, max },
  };
  return {
    ...draft,
    limits,
    contingencies,
    candidates: randomCandidates(dice, weak, weakestFirst.slice(-dice.whole(1, 3))),
  };
}

/** The states that have a power flow at peak load, with every voltage set to the top of its band. */
function heaviestFlows(study: Study): { state: number; vm: Float64Array }[] {
  const flow = new TupleFlow(study);
  const settings = initialSettings(study).map((value, k) =>
    flow.controls[k].kind === 'voltage' ? flow.controls[k].max : value,
  );
  flow.setPoint(PERIODS.length - 1, new Float64Array(0));
  return study.states.flatMap((_, state) =>
    flow.solve(state, settings) ? [{ state, vm: flow.vm.slice() }] : [],
  );
}
