import type { CimObject } from './cim-model.js';

/** In the order of their sequence numbers. */
export function terminalsOf(equipment: CimObject): CimObject[] {
  const place = (terminal: CimObject) => terminal.optional('sequenceNumber') ?? 0;
  return equipment.referrers('Terminal', 'ConductingEquipment').toSorted((a, b) => place(a) - place(b));
}

export function isInService(equipment: CimObject): boolean {
  return equipment.flag('inService') ?? equipment.flag('normallyInService') ?? true;
}

export function isConnected(terminal: CimObject): boolean {
  return terminal.flag('connected') ?? true;
}

export function isClosed(device: CimObject): boolean {
  const isOpen = device.flag('open') ?? device.flag('normalOpen') ?? false;
  return !isOpen && isInService(device) && terminalsOf(device).every(isConnected);
}
