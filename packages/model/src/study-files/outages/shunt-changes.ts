import type { GridBus, ShuntEvent } from '@var/grid';
import type { ShuntChange } from '../../state-changes.js';

/** One shunt of a bus, in the grid file's units. A file that has only the bus's total gives one of kind `any`. */
export interface ShuntDevice {
  id: string;
  kind: ShuntEvent['kind'];
  mw: number;
  mvar: number;
  /** The range of a switched one. */
  rangeMvar: number;
}

const sumOf = (devices: ShuntDevice[], value: (device: ShuntDevice) => number) =>
  devices.reduce((sum, device) => sum + value(device), 0);

/** The shunts in service at a bus. With `isControlled`, the study sets its susceptance, so it has one at least. */
export function shuntDevices(bus: GridBus, isControlled: boolean): ShuntDevice[] {
  const devices = [
    ...(bus.fixedShunts ?? [])
      .filter(({ mw, mvar }) => mw !== 0 || mvar !== 0)
      .map((part): ShuntDevice => ({ ...part, kind: 'fixed', rangeMvar: 0 })),
    ...(bus.switchedShunts ?? []).map(({ id, initialMvar, blocks }): ShuntDevice => {
      const rangeMvar = blocks.reduce((sum, { steps, stepMvar }) => sum + Math.abs(steps * stepMvar), 0);
      return { id, kind: 'switched', mw: 0, mvar: initialMvar, rangeMvar };
    }),
  ];
  const [mw, mvar] = [
    bus.shuntMw - sumOf(devices, (one) => one.mw),
    bus.shuntMvar - sumOf(devices, (one) => one.mvar),
  ];
  const isSwitched = bus.shuntRange !== undefined && !bus.switchedShunts;
  if (isSwitched || Math.hypot(mw, mvar) > 1e-9 || (isControlled && devices.length === 0)) {
    const kind = devices.length === 0 && !isSwitched ? 'any' : isSwitched ? 'switched' : 'fixed';
    devices.push({ id: '1', kind, mw, mvar, rangeMvar: 0 });
  }
  return devices;
}

export function isNamedBy(device: ShuntDevice, { kind, id }: Pick<ShuntEvent, 'kind' | 'id'>): boolean {
  if (device.kind === 'any') return true;
  return (
    (kind === 'any' || kind === device.kind) &&
    (id === undefined || id.toUpperCase() === device.id.toUpperCase())
  );
}

/**
 * What events do to the shunts of one bus. A controlled bus's setting s stands for all of them: the fixed ones give
 * their F, and the switched ones share s − F by their ranges. Without a switched one, the fixed ones share all of s.
 */
export function shuntChange(
  devices: ShuntDevice[],
  events: Omit<ShuntEvent, 'bus'>[],
  { bus, isControlled, baseMva }: { bus: number; isControlled: boolean; baseMva: number },
): ShuntChange {
  const kept = (device: ShuntDevice) =>
    events.reduce((share, event) => (isNamedBy(device, event) ? share * event.keep : share), 1);
  const addedMvar = events.reduce((sum, { keep, addMvar, id }) => sum * (id ? 1 : keep) + addMvar, 0);
  const g = sumOf(devices, (device) => (kept(device) - 1) * device.mw) / baseMva;
  if (!isControlled) {
    const mvar = sumOf(devices, (device) => (kept(device) - 1) * device.mvar);
    const outSwitched = devices
      .filter((device) => device.kind === 'switched' && kept(device) === 0)
      .map(({ id }) => id);
    return {
      bus,
      g,
      b: (mvar + addedMvar) / baseMva,
      settingShare: 1,
      ...(outSwitched.length > 0 && { outSwitched }),
    };
  }
  const switched = devices.filter(({ kind }) => kind === 'switched');
  const [variable, fixed] =
    switched.length > 0 ? [switched, devices.filter(({ kind }) => kind !== 'switched')] : [devices, []];
  const weight = ({ rangeMvar, mvar }: ShuntDevice) => rangeMvar || Math.abs(mvar) || 1;
  const settingShare = sumOf(variable, (device) => kept(device) * weight(device)) / sumOf(variable, weight);
  const mvar = sumOf(fixed, (device) => (kept(device) - settingShare) * device.mvar);
  return { bus, g, b: (mvar + addedMvar) / baseMva, settingShare };
}
