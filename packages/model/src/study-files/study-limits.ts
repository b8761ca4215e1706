import type { StudyLimits, VoltageBand } from '../study.js';
import { listed } from '../text/wording.js';
import type { Context } from './checks.js';
import type { KeyPath } from './key-path.js';

function narrowed(
  band: VoltageBand,
  { min = band.min, max = band.max }: Partial<VoltageBand> = {},
): VoltageBand {
  return { min, max };
}

const isEmpty = ({ min, max }: VoltageBand) => !(min <= max && max > 0);

export function readLimits({ reading, document: { limits = {} }, elements }: Context): StudyLimits {
  const { buses, branches } = elements.network;
  const normalVoltage = buses.map(({ vmMin, vmMax }) => narrowed({ min: vmMin, max: vmMax }, limits.voltage));
  const contingencyVoltage = normalVoltage.map((band) => narrowed(band, limits.contingencyVoltage));
  const ruleOf = new Map<number, number>();
  limits.buses?.forEach((rule, index) => {
    rule.buses?.forEach((id, place) => {
      const bus = elements.bus(id, ['limits', 'buses', index, 'buses', place]);
      if (bus === undefined) return;
      normalVoltage[bus] = narrowed(normalVoltage[bus], rule);
      contingencyVoltage[bus] = narrowed(contingencyVoltage[bus], rule);
      ruleOf.set(bus, index);
    });
  });

  const emptyByKey = new Map<string, { path: KeyPath; band: VoltageBand; ids: number[] }>();
  buses.forEach(({ id }, bus) => {
    const band = [normalVoltage[bus], contingencyVoltage[bus]].find(isEmpty);
    if (!band) return;
    const general = band === normalVoltage[bus] ? 'voltage' : 'contingencyVoltage';
    const rule = ruleOf.get(bus);
    const path = rule === undefined ? ['limits', general] : ['limits', 'buses', rule];
    const entry = emptyByKey.get(path.join()) ?? { path, band, ids: [] };
    emptyByKey.set(path.join(), entry);
    entry.ids.push(id);
  });
  for (const { path, band, ids } of emptyByKey.values()) {
    reading.lack(path, `no voltage lies between min ${band.min} and max ${band.max}, at bus ${listed(ids)}`);
  }
  const isApart = (bus: number) =>
    normalVoltage[bus].min > contingencyVoltage[bus].max ||
    normalVoltage[bus].max < contingencyVoltage[bus].min;
  const apart = buses.filter((_, bus) => isApart(bus)).map(({ id }) => id);
  if (apart.length > 0 && emptyByKey.size === 0) {
    reading.lack(
      ['limits', 'contingencyVoltage'],
      `has no voltage in common with the normal band at bus ${listed(apart)}`,
    );
  }

  const { enforce = true, scale = 1 } = limits.branchCurrent ?? {};
  return {
    normalVoltage,
    contingencyVoltage,
    currentMax: branches.map(({ rate }) => rate * scale),
    enforceCurrent: enforce,
    enforceSlackPower: limits.slackPower?.enforce ?? true,
  };
}
