import { susceptanceSign } from '@var/capability';
import type { GridBus, GridSwitchedShunt } from '@var/grid';
import { type BankType, clamp, isDynamic, NEGLIGIBLE_SIZE } from '@var/model';
import { newLabel } from './labels.js';
import type { SolvedTuple } from './solve-tuple.js';

type Shunts = Pick<GridBus, 'shuntMw' | 'shuntMvar' | 'switchedShunts'>;

/** Gives the shunts of a bus in a tuple: the file's at their setting, and the new banks as switched shunts. */
export function solvedShunts(tuple: SolvedTuple): (stated: GridBus, bus: number) => Shunts {
  const { study, state, sizes, setting, outAsset } = tuple;
  const { buses, baseMva } = study.network;
  const controlled = new Map(study.shunts.map(({ bus }, index) => [bus, setting('shunt', index) as number]));
  const banks = [...study.candidates.entries()].filter(
    ([index, { type }]) => index !== outAsset && !isDynamic(type) && sizes[index] > NEGLIGIBLE_SIZE,
  );
  const changes = tuple.flow.shuntChanges();
  return (stated, bus) => {
    const {
      g = 0,
      b = 0,
      settingShare = 1,
      outSwitched = [],
    } = study.states[state].changes?.shunts?.find((change) => change.bus === bus) ?? {};
    let shuntMvar =
      (buses[bus].shunt.b + b + changes[bus] + settingShare * (controlled.get(bus) ?? 0)) * baseMva;
    const inService = (stated.switchedShunts ?? []).filter(
      ({ id }) => settingShare > 0 && !outSwitched.includes(id),
    );
    const switched = locked(inService, shuntMvar - stated.shuntMvar - b * baseMva);
    for (const [index, { bus: site, type, step }] of banks) {
      if (site !== bus) continue;
      const mvarPerUnit = susceptanceSign(type as BankType) * baseMva;
      const steps = step ? Math.max(1, Math.round(sizes[index] / step)) : 1;
      const initialMvar = (setting(type as BankType, index) as number) * mvarPerUnit;
      const id = newLabel(type, (label) => switched.some((shunt) => shunt.id === label));
      switched.push({ id, initialMvar, blocks: [{ steps, stepMvar: (sizes[index] * mvarPerUnit) / steps }] });
      shuntMvar += initialMvar;
    }
    const hasSwitched = switched.length > 0 || stated.switchedShunts;
    return {
      shuntMw: stated.shuntMw + g * baseMva,
      shuntMvar,
      ...(hasSwitched && { switchedShunts: switched }),
    };
  };
}

/** The switched shunts take a change in turn, each as far as its blocks reach. The rest is the fixed shunt's. */
function locked(shunts: GridSwitchedShunt[], changeMvar: number): GridSwitchedShunt[] {
  let restMvar = changeMvar;
  return shunts.map(({ id, initialMvar, blocks }) => {
    const reach = (pick: typeof Math.min) =>
      pick(
        initialMvar,
        blocks.reduce((sum, { steps, stepMvar }) => sum + pick(0, steps * stepMvar), 0),
      );
    const mvar = clamp(initialMvar + restMvar, reach(Math.min), reach(Math.max));
    restMvar -= mvar - initialMvar;
    return { id, initialMvar: mvar, blocks };
  });
}
