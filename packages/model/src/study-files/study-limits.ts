import { listed } from '@var/text';
import { isDynamic } from '../assets.js';
import type { StudyLimits, VoltageBand } from '../study.js';
import type { Context } from './checks.js';
import { noSuchArea } from './elements.js';
import type { KeyPath } from './key-path.js';
import { deviationLimits } from './monitor-file.js';

function narrowed(
  band: VoltageBand,
  { min = band.min, max = band.max }: Partial<VoltageBand> = {},
): VoltageBand {
  return { min, max };
}

const isEmpty = ({ min, max }: VoltageBand) => !(min <= max && max > 0);

/** By bus, whether voltage limits apply. `named` are the buses that have a band of their own. */
function readMonitored(
  { reading, document, elements, monitoring }: Context,
  named: Map<number, unknown>,
): boolean[] {
  const path = ['limits', 'monitor'];
  const { minKv = -Infinity, areas } = document.limits?.monitor ?? {};
  const { buses } = elements.network;
  const areaOf = elements.areas();
  const [known, wanted] = [new Set(areaOf), new Set<number | undefined>(areas)];
  areas?.forEach((area, index) => {
    if (!known.has(area)) reading.fail([...path, 'areas', index], noSuchArea(area, areaOf));
  });
  const isInAreas = (bus: number) => !areas || wanted.has(areaOf[bus]);
  const monitored = buses.map(
    ({ baseKv }, bus) =>
      named.has(bus) || (baseKv >= minKv && isInAreas(bus) && (!monitoring || monitoring[bus] !== undefined)),
  );
  if (!monitored.includes(true)) {
    const topKv = buses.reduce((top, { baseKv }, bus) => (isInAreas(bus) ? Math.max(top, baseKv) : top), 0);
    const where = areas ? 'these areas' : 'the grid';
    reading.warn(
      path,
      `no bus is monitored, so no voltage limit applies; the highest level of ${where} is ${topKv} kV`,
    );
  }
  return monitored;
}

function readEmergencyRatings(
  { reading, document, elements }: Context,
  scale: number,
): Pick<StudyLimits, 'contingencyCurrentMax'> {
  const { contingencyRating: rating = 'A' } = document.limits?.branchCurrent ?? {};
  if (rating === 'A') return {};
  const { branches } = elements.network;
  const lacking = branches
    .filter((branch) => branch.rate > 0 && !branch[`rate${rating}`])
    .map(({ id }) => id);
  if (lacking.length > 0)
    reading.warn(
      ['limits', 'branchCurrent', 'contingencyRating'],
      `these branches have no rating ${rating}, and keep rating A: ${listed(lacking)}`,
    );
  return {
    contingencyCurrentMax: branches.map((branch) => (branch[`rate${rating}`] ?? branch.rate) * scale),
  };
}

function warnOfBanksWithoutSteps({ reading, document: { limits, candidates } }: Context): void {
  if (limits?.switchingStep === undefined) return;
  const offers = (Array.isArray(candidates) ? candidates : candidates?.auto?.types) ?? [];
  if (offers.some((offer) => offer?.type && !isDynamic(offer.type) && offer.stepMvar === undefined))
    reading.warn(
      ['limits', 'switchingStep'],
      'does not apply to the banks without a stepMvar, which have no steps',
    );
}

export function readLimits(context: Context): StudyLimits {
  const { reading, document, elements } = context;
  const { limits = {} } = document;
  const { monitoring } = context;
  const { buses, branches } = elements.network;
  const normalVoltage = buses.map(({ vmMin, vmMax }, bus) =>
    narrowed(narrowed({ min: vmMin, max: vmMax }, monitoring?.[bus]), limits.voltage),
  );
  const contingencyVoltage = normalVoltage.map((band, bus) =>
    narrowed(narrowed(band, limits.contingencyVoltage), monitoring?.[bus]),
  );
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

  const monitored = readMonitored(context, ruleOf);
  const emptyByKey = new Map<string, { path: KeyPath; band: VoltageBand; ids: number[] }>();
  buses.forEach(({ id }, bus) => {
    const band = [normalVoltage[bus], contingencyVoltage[bus]].find(isEmpty);
    if (!band || !monitored[bus]) return;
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
  const apart = buses.filter((_, bus) => monitored[bus] && isApart(bus)).map(({ id }) => id);
  if (apart.length > 0 && emptyByKey.size === 0) {
    reading.lack(
      ['limits', 'contingencyVoltage'],
      `has no voltage in common with the normal band at bus ${listed(apart)}`,
    );
  }

  warnOfBanksWithoutSteps(context);
  const { enforce = true, scale = 1 } = limits.branchCurrent ?? {};
  return {
    normalVoltage,
    contingencyVoltage,
    ...(monitored.includes(false) && { monitored }),
    ...(limits.voltageDeviation !== undefined && { voltageDeviation: limits.voltageDeviation }),
    ...(limits.loadMargin ? { loadMargin: limits.loadMargin } : {}),
    ...(limits.switchingStep !== undefined && { switchingStep: limits.switchingStep }),
    currentMax: branches.map(({ rate }) => rate * scale),
    ...readEmergencyRatings(context, scale),
    enforceCurrent: enforce,
    enforceSlackPower: limits.slackPower?.enforce ?? true,
    ...deviationLimits(monitoring, limits.voltageDeviation),
  };
}
