import type { GridBranch, GridBus } from '../grid.js';
import { GRID_SETTINGS } from '../settings.js';
import type { CimObject } from './cim-model.js';

const { voltageLimits, unlimitedAmperes } = GRID_SETTINGS.cgmes;

/** The limits of a class at a terminal, with those of its equipment as a whole. */
function limitsAt(terminal: CimObject, kind: string) {
  const whole = terminal.find('ConductingEquipment')?.referrers('OperationalLimitSet', 'Equipment') ?? [];
  return [
    ...terminal.referrers('OperationalLimitSet', 'Terminal'),
    ...whole.filter((set) => !set.text('Terminal')),
  ]
    .flatMap((set) => set.referrers(kind, 'OperationalLimitSet'))
    .flatMap((limit) => {
      const type = limit.find('OperationalLimitType');
      const value = limit.optional('value') ?? limit.optional('normalValue') ?? 0;
      const name = (type?.choice('kind') ?? type?.choice('limitType') ?? type?.name ?? 'patl').toLowerCase();
      return value > 0 ? { value, name, direction: type?.choice('direction') } : [];
    });
}

/** The tightest VoltageLimits at a node's terminals, or else the limits of its voltage level. */
export function voltageLimitsOf(
  level: CimObject | undefined,
  terminals: CimObject[],
  baseKv: number,
): Pick<GridBus, 'vmMin' | 'vmMax'> {
  const limits = terminals.flatMap((terminal) => limitsAt(terminal, 'VoltageLimit'));
  const side = (which: 'low' | 'high', tightest: typeof Math.min) => {
    const own = limits.filter(({ name, direction }) => name === `${which}voltage` || direction === which);
    const kv =
      own.length > 0
        ? own.map(({ value }) => value).reduce((a, b) => tightest(a, b))
        : level?.optional(`${which}VoltageLimit`);
    return kv ? kv / baseKv : undefined;
  };
  return {
    vmMin: side('low', Math.max) ?? voltageLimits.vmMin,
    vmMax: side('high', Math.min) ?? voltageLimits.vmMax,
  };
}

type Ratings = Pick<GridBranch, 'rateMva' | 'rateBMva' | 'rateCMva'>;

/** PATL is the rating, and the lowest and the highest TATL are the emergency ratings. The weaker end decides. */
export function ratingsOf(ends: { terminal: CimObject; bus: GridBus }[]): Ratings {
  let [normal, long, short] = [Infinity, Infinity, Infinity];
  for (const { terminal, bus } of ends) {
    const currents = limitsAt(terminal, 'CurrentLimit').map((limit) => ({
      ...limit,
      value: limit.value < unlimitedAmperes ? (Math.sqrt(3) * bus.baseKv * limit.value) / 1000 : Infinity,
    }));
    const limits = [...currents, ...limitsAt(terminal, 'ApparentPowerLimit')];
    const valuesOf = (wanted: string) =>
      limits
        .filter(({ name, direction }) => name === wanted && direction !== 'low')
        .map(({ value }) => value);
    const permanent = valuesOf('patl').reduce((a, b) => Math.min(a, b), Infinity);
    const temporary = valuesOf('tatl')
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    normal = Math.min(normal, permanent);
    long = Math.min(long, temporary[0] ?? permanent);
    short = Math.min(short, temporary.at(-1) ?? permanent);
  }
  return {
    rateMva: Number.isFinite(normal) ? normal : 0,
    ...(long !== normal && Number.isFinite(long) && { rateBMva: long }),
    ...(short !== normal && Number.isFinite(short) && { rateCMva: short }),
  };
}
