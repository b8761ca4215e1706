/**
 * A made-up grid of eight buses for tests: two plants feed a valley over long lines. The valley lacks
 * reactive power at peak load once its own plant, at bus 6, has retired. Bus 8 hangs on a single line.
 */
const GRID = `function mpc = valley
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
  1 3   0  0 0  0 1 1.03 0 220 1 1.05 0.95;
  2 2   0  0 0  0 1 1.03 0 220 1 1.05 0.95;
  3 1  40 10 0  0 1 1.00 0 220 1 1.05 0.95;
  4 1  80 35 0 10 1 1.00 0 220 1 1.05 0.95;
  5 1  90 45 0  0 1 1.00 0 220 1 1.05 0.95;
  6 2  30 15 0  0 1 1.00 0 220 1 1.05 0.95;
  7 1  40 15 0  0 1 1.00 0 110 1 1.05 0.95;
  8 2  10  3 0  0 1 1.00 0 220 1 1.05 0.95;
];
mpc.gen = [
  1 150 0 200 -100 1.03 400 1 400 0;
  2  90 0 120  -60 1.03 200 1 180 0;
  6  50 0  90  -50 1.00 120 1 100 0;
  8   5 0   3   -3 1.00  10 1  10 0;
];
mpc.branch = [
  1 2 0.004 0.04 0.04 400 0 0 0 0 1 -360 360;
  1 3 0.004 0.04 0.04 400 0 0 0 0 1 -360 360;
  2 3 0.004 0.04 0.04 400 0 0 0 0 1 -360 360;
  3 4 0.008 0.08 0.06 300 0 0 0 0 1 -360 360;
  2 5 0.012 0.12 0.08 300 0 0 0 0 1 -360 360;
  1 6 0.015 0.15 0.08 300 0 0 0 0 1 -360 360;
  4 5 0.003 0.03 0.02 300 0 0 0 0 1 -360 360;
  5 6 0.003 0.03 0.02 300 0 0 0 0 1 -360 360;
  4 7 0.002 0.10 0    100 0 0 1 0 1 -360 360;
  4 7 0.002 0.10 0    100 0 0 1 0 1 -360 360;
  3 8 0.005 0.05 0.01 100 0 0 0 0 1 -360 360;
];
`;

/** The files that `valleyStudy` names. */
export const VALLEY_FILES = {
  'valley.m': GRID,
  'load.csv': 'period,factor\nnight,0.6\nmorning,0.9\nnoon,1.0\nevening,1.15\n',
  'wind.csv': `scenario,period,factor
calm,night,0.1\ncalm,morning,0.05\ncalm,noon,0\ncalm,evening,0.05
windy,night,0.9\nwindy,morning,0.7\nwindy,noon,0.8\nwindy,evening,0.6
`,
};

/** A study of eight operating points on that grid, with some top-level keys replaced. */
export function valleyStudy(changes: Record<string, unknown> = {}): Record<string, unknown> {
  const converter = { r: 0.02, x: 0.145, b: 0.021, minVoltage: 0.8, maxVoltage: 1.1, maxCurrent: 1.25 };
  return {
    version: 1,
    name: 'Valley',
    network: { file: 'valley.m', retiredGenerators: [6] },
    load: { profile: 'load.csv' },
    renewables: [
      {
        name: 'ridge',
        type: 'wind',
        bus: 3,
        capacityMw: 60,
        profile: 'wind.csv',
        qMinMvar: -10,
        qMaxMvar: 10,
        converter,
      },
    ],
    controls: {
      minRegulatingMvar: 10,
      shunts: [{ bus: 4, minMvar: 0, maxMvar: 20 }],
      taps: ['4-7-1', '4-7-2'].map((branch) => ({ branch, min: 0.9, max: 1.1 })),
    },
    contingencies: 'all-lines',
    candidates: [5, 6].map((bus) => ({ bus, type: 'capacitor', costPerMvar: 8, maxMvar: 200 })),
    ...changes,
  };
}

/** Changes for `valleyStudy`: its plants retire in stages. */
export const VALLEY_TRANSITION = {
  network: { file: 'valley.m' },
  transition: [
    { name: 'today', retire: [] },
    { name: 'valley plant', retire: [6] },
    { name: 'small plant', retire: [8] },
  ],
};
