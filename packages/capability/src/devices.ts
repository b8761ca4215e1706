import { type AssetType, type BankType, type ControlKind, isBank } from '@var/model';

/** A susceptance that the operator switches in, through the control that bears its name. */
export interface SwitchedBank<Type extends BankType = BankType> {
  holdsVoltage: false;
  control: Type;
  sign: 1 | -1;
  range: readonly [0, 1];
  voltageExponent: 2;
}

/** Its setting follows the state, either way. The operator sets the voltage that it holds. */
export interface DynamicDevice {
  holdsVoltage: true;
  control: 'voltage';
  sign: 1;
  range: readonly [-1, 1];
  voltageExponent: 0 | 1 | 2;
}

/** A device injects Q = `sign` · setting · V^`voltageExponent`, with its setting in `range` times its size. */
export type Device = SwitchedBank | DynamicDevice;

/** `@var/model` says which types are banks, so an entry that is missing or disagrees does not compile. */
type DeviceTable = {
  readonly [Type in AssetType]: Readonly<Type extends BankType ? SwitchedBank<Type> : DynamicDevice>;
};

/** (2)–(5) and (9)–(13). Banks and SVCs are susceptances, a STATCOM is a current, and a condenser is a power. */
export const DEVICES: DeviceTable = {
  capacitor: { holdsVoltage: false, control: 'capacitor', sign: 1, range: [0, 1], voltageExponent: 2 },
  reactor: { holdsVoltage: false, control: 'reactor', sign: -1, range: [0, 1], voltageExponent: 2 },
  svc: { holdsVoltage: true, control: 'voltage', sign: 1, range: [-1, 1], voltageExponent: 2 },
  statcom: { holdsVoltage: true, control: 'voltage', sign: 1, range: [-1, 1], voltageExponent: 1 },
  'synchronous-condenser': {
    holdsVoltage: true,
    control: 'voltage',
    sign: 1,
    range: [-1, 1],
    voltageExponent: 0,
  },
};

/** k in Q = setting · V^k. */
export function voltageExponent(type: AssetType): 0 | 1 | 2 {
  return DEVICES[type].voltageExponent;
}

/** (9)–(13): the settings that an asset of this size allows. The size may be infinite. */
export function settingRange(type: AssetType, size: number): { min: number; max: number } {
  return { min: DEVICES[type].range[0] < 0 ? -size : 0, max: size };
}

/** The susceptance that 1 p.u. of a control's setting adds to its bus: 0 unless it is a shunt or a bank. */
export function susceptanceSign(kind: ControlKind): 1 | 0 | -1 {
  const control = { kind };
  if (isBank(control)) return DEVICES[control.kind].sign;
  return kind === 'shunt' ? 1 : 0;
}
