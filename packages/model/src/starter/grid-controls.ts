import { elementsWithControls, type GridControl, type Network } from '@var/grid';

const COMMENTS: [GridControl, string][] = [
  ['remoteRegulation', 'generators hold the bus that the grid file names, and share it by RMPCT'],
  ['switchedShunts', 'those that controls.shunts does not list hold their band by themselves'],
  ['converters', 'the converters of DC lines hold their AC voltage'],
  ['voltageDependentLoads', 'constant current and constant admittance'],
  ['impedanceCorrection', "transformers follow their tables, at the grid file's ratio"],
];

/** The buses whose switched shunts all regulate continuously. Those are SVCs, which no operator sets. */
export function automaticShuntBuses({ buses }: Network): Set<number> {
  const automatic = buses.filter(({ switchedShunts }) =>
    switchedShunts?.every(({ isContinuous }) => isContinuous),
  );
  return new Set(automatic.map(({ id }) => id));
}

/** The `powerFlow` section of a first study, with a key for each kind of control that the grid has. */
export function powerFlowSection(network: Network): string {
  const elements = { ...elementsWithControls(network), switchedShunts: [...automaticShuntBuses(network)] };
  const keys = COMMENTS.filter(([control]) => elements[control].length > 0);
  const damping =
    '# To try a power flow that diverges after a contingency again with short steps, which takes longer:';
  if (keys.length === 0) return `${damping}\n# powerFlow: { damped: true }`;
  return [
    "# The grid file's own controls, which act in normal operation and after each contingency.",
    'powerFlow:',
    ...keys.map(([control, comment]) => `  ${control}: true # ${comment}`),
    `  ${damping}`,
    '  # damped: true',
  ].join('\n');
}
