import { describe, expect, it } from 'vitest';
import { fixture, refusal } from '../../fixtures/read.js';
import { parseGrid } from '../parse-grid.js';
import { parseContingencyFile } from './contingency-file.js';
import { parseMonitorFile } from './monitor-file.js';
import { parseSubsystemFile } from './subsystem-file.js';

/** A triangle 1-2-3 with two circuits 1-2 in area 1, and bus 4 in area 2 behind a transformer. */
const { grid } = parseGrid(
  `mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 230 1 1.1 0.9; 2 2 0 0 0 0 1 1 0 230 2 1.1 0.9; 3 1 9 0 0 0 1 1 0 230 2 1.1 0.9; 4 1 9 0 0 0 2 1 0 13.8 2 1.1 0.9];
mpc.gen = [1 0 0 9 -9 1 100 1 9 0; 2 0 0 9 -9 1 100 1 9 0];
mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1; 1 2 0 0.1 0 0 0 0 0 0 1; 2 3 0 0.1 0 0 0 0 0 0 1; 1 3 0 0.1 0 0 0 0 0 0 1; 3 4 0 0.1 0 0 0 0 1 0 1];
mpc.bus_name = {'North'; 'Mill 2'; 'Bay'; 'Bay'};`,
  'grid.m',
);
const lines = (text: string) => text.replaceAll('|', '\n');
const subsystemsOf = (text: string) => parseSubsystemFile(lines(text), 'a.sub', grid).subsystems;
const subsystems = subsystemsOf("SUBSYSTEM 'West'|AREA 1|END|END");
const read = (text: string) => parseContingencyFile(lines(text), 'a.con', grid, { subsystems }).contingencies;
const event = (text: string) => read(`CONTINGENCY A|${text}|END`)[0];

describe('an event', () => {
  it.each([
    ["BUSNAMES|OPEN LINE FROM BUS 'NORTH       230.00' TO BUS 'MILL 2230' CKT '2 '", { branches: ['1-2-2'] }],
    ["OPEN LINE FROM BUS 'Bay 230' TO BUS 'BAY 13.800'", { branches: ['3-4-1'] }],
    ['REMOVE SWSHUNT FROM BUS North', { shunts: [{ bus: 1, kind: 'switched', keep: 0 }] }],
    ["REMOVE SHUNT '2' FROM BUS 3", { shunts: [{ bus: 3, kind: 'fixed', id: '2', keep: 0 }] }],
    ['DECREASE BUS 3 SHUNT BY 5 MVAR', { shunts: [{ keep: 1, addMvar: -5 }] }],
    ['REMOVE LOAD 1 FROM BUS 3', { changes: [{ kind: 'load-outage', bus: 3, id: '1' }] }],
    ['SET BUS 3 LOAD TO 5 MW', { changes: [{ kind: 'load', part: 'both', keep: 0, add: 5 }] }],
    ['increase bus 3 reactive load by 50 percent', { changes: [{ part: 'q', keep: 1.5, add: 0 }] }],
    ['REDUCE BUS 2 GENERATION BY 4 MW', { changes: [{ kind: 'generation', keep: 1, add: -4 }] }],
    ['MOVE 25 PERCENT LOAD FROM BUS 3 TO BUS 4', { changes: [{ bus: 3, keep: 0.75, toBus: 4 }] }],
    [
      'REMOVE UNIT 1 FROM BUS 2 DISPATCH|BUS 1 30|SUBSYSTEM WEST 70|END',
      {
        generators: ['2-1'],
        changes: [
          {
            kind: 'loss',
            generators: ['2-1'],
            dispatch: [
              { buses: [1], weight: 30 },
              { buses: [1, 2, 3], weight: 70 },
            ],
          },
        ],
      },
    ],
  ])('%s', (text, expected) => expect(event(text)).toMatchObject(expected));

  it('is refused for a name that two buses have', () => {
    expect(refusal(() => event('TRIP BUS Bay')).message).toContain('bus 3 or 4');
  });

  it('takes the DEFAULT DISPATCH where it has none', () => {
    const [{ changes }] = read('DEFAULT DISPATCH|BUS 1|END|CONTINGENCY A|REMOVE UNIT 1 FROM BUS 2|END');
    expect(changes).toMatchObject([{ kind: 'loss', dispatch: [{ buses: [1] }] }]);
  });

  it('does not hide the faults after it', () => {
    expect(() =>
      read('CONTINGENCY A|CLOSE BUS 1 DISPATCH|BUS 1|END|TRIP BUS 9|END|WHAT|CONTINGENCY B'),
    ).toThrow(/^a.con:2: .*\na.con:5: .*\na.con:7: .*\na.con:8: .*has no END$/);
  });
});

describe('automatic contingencies', () => {
  it.each([
    ["SINGLE BRANCH IN SUBSYSTEM 'west'", '1-2-1, 1-2-2, 2-3-1, 1-3-1'],
    ['SKIP|2 TO 1 CKT 2|1 3|END|SINGLE LINE IN AREA 1', '1-2-1, 2-3-1'],
    ['SINGLE TIE FROM SUBSYSTEM WEST', '3-4-1'],
    ['SINGLE UNIT IN ZONE 2', 'G2-1'],
    ['SINGLE BUS IN KV 13.8', '3-4-1'],
    ['DOUBLE MACHINE IN SUBSYSTEM ALL', 'G1-1 + G2-1'],
    ['BUSDOUBLE BRANCH IN ZONE 2', '2-3-1 + 3-4-1'],
    ['PARALLEL BRANCH IN AREA 1', '1-2-1 + 1-2-2'],
  ])('%s', (text, names) =>
    expect(
      read(text)
        .map(({ name }) => name)
        .join(', '),
    ).toBe(names),
  );

  it('take each pair once', () => expect(read('DOUBLE BRANCH IN SUBSYSTEM WEST')).toHaveLength(6));

  it('take a three-winding transformer as one', () => {
    const { contingencies } = parseContingencyFile(
      'SINGLE BRANCH IN SUBSYSTEM ALL',
      'a.con',
      fixture('raw/three_windings.raw').grid,
    );
    expect(contingencies.map(({ branches }) => branches)).toContainEqual(['1-11-1', '2-11-1', '3-11-1']);
  });
});

describe('a subsystem', () => {
  it.each([
    ['AREA 2|BUS 1', [1, 4]],
    ["JOIN 'G'|ZONE 2|KVRANGE 100 400|END|BUS 'North 230'", [1, 2, 3]],
    ['JOIN AREAS 1 2 KV 13.8 END', [4]],
    ['BUSES 2 3', [2, 3]],
  ])('has the buses of %s', (text, buses) => {
    expect([...(subsystemsOf(`SYSTEM S|${text}|END`).get('S') ?? [])].sort()).toEqual(buses);
  });

  it('is refused for each line that is not known', () => {
    expect(() => subsystemsOf('SUBSYSTEM S|EXCEPT BUS 1|AREA x|END')).toThrow(/a.sub:2: .*\na.sub:3: /);
  });
});

describe('a monitored-element file', () => {
  const monitor = (text: string) => parseMonitorFile(lines(text), 'a.mon', grid, { subsystems });

  it('gives each bus the narrowest of its limits, and passes over branches', () => {
    const { monitored, warnings } = monitor(
      'MONITOR BRANCHES|1 2|END|MONITOR VOLTAGE RANGE SUBSYSTEM WEST 0.9 1.05|MONITOR VOLTAGE RANGE BUS 2 0.95|MONITOR VOLTAGE DEVIATION ZONE 2 0.06 0.04|END',
    );
    expect(Object.fromEntries(monitored)).toEqual({
      1: { min: 0.9, max: 1.05 },
      2: { min: 0.95, max: 1.05, drop: 0.06, rise: 0.04 },
      3: { min: 0.9, max: 1.05, drop: 0.06, rise: 0.04 },
      4: { drop: 0.06, rise: 0.04 },
    });
    expect(warnings).toMatchObject([{ line: 1 }]);
  });

  it.each([
    'VOLTAGE RANGE AREA 1 95 105',
    'VOLTAGE RANGE AREA 1 1.05 0.95',
    'VOLTAGE DEVIATION AREA 1 5',
    'WEATHER',
  ])('is refused for MONITOR %s', (text) =>
    expect(refusal(() => monitor(`COM|MONITOR ${text}`)).line).toBe(2),
  );
});
