import type { Findings } from '../reading/findings.js';
import type { CimModel } from './cim-model.js';

/** The classes of conducting equipment that are read, by what they become. */
export const CLASSES = {
  lines: ['ACLineSegment', 'SeriesCompensator', 'EquivalentBranch'],
  switches: [
    'Switch',
    'Breaker',
    'Disconnector',
    'LoadBreakSwitch',
    'DisconnectingCircuitBreaker',
    'ProtectedSwitch',
    'Recloser',
    'Sectionaliser',
    'Fuse',
    'Jumper',
  ],
  transformers: ['PowerTransformer'],
  loads: ['EnergyConsumer', 'ConformLoad', 'NonConformLoad', 'StationSupply', 'AsynchronousMachine'],
  generators: [
    'SynchronousMachine',
    'ExternalNetworkInjection',
    'PowerElectronicsConnection',
    'StaticVarCompensator',
  ],
  injections: ['EquivalentInjection', 'EnergySource'],
  converters: ['VsConverter', 'CsConverter'],
  shunts: ['LinearShuntCompensator', 'NonlinearShuntCompensator', 'EquivalentShunt'],
};

export const PHASE_TAP_CHANGERS = ['Linear', 'Symmetrical', 'Asymmetrical', 'Tabular'].map(
  (kind) => `PhaseTapChanger${kind}`,
);

/** These have terminals, but carry no power in a balanced power flow. */
const WITHOUT_EFFECT = [
  'BusbarSection',
  'Junction',
  'Ground',
  'GroundDisconnector',
  'GroundingImpedance',
  'PetersenCoil',
];

/** Warns of each class that is connected to the grid or changes a ratio, and is not read. */
export function warnOfUnreadClasses(model: CimModel, findings: Findings): void {
  const known = new Set([...Object.values(CLASSES).flat(), ...WITHOUT_EFFECT]);
  const connected = new Set(model.all('Terminal').flatMap((end) => end.find('ConductingEquipment') ?? []));
  const tapChangers = model
    .all(...model.kinds.filter((kind) => /TapChanger/.test(kind) && kind !== 'RatioTapChanger'))
    .filter((changer) => changer.text('TransformerEnd') && !PHASE_TAP_CHANGERS.includes(changer.kind));
  for (const { kind, name } of [...connected, ...tapChangers])
    if (!known.has(kind))
      findings.count(`the class ${kind} is not read, so the grid lacks its elements`, name);
}
