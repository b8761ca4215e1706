import type { Fault } from '@var/text';
import type { Grid } from '../grid.js';
import { Findings } from '../reading/findings.js';
import { GridIndex } from './grid-index.js';
import { gridOf, type ListContext, type ListOptions, readScope } from './scope.js';
import {
  collecting,
  NAMING_DIRECTIVES,
  refuseStatement,
  type Statement,
  statementsOf,
  throwFaults,
} from './statements.js';

/** What a monitored-element file asks of one bus, in p.u. It has none of these where only its own limits apply. */
export interface MonitoredBus {
  min?: number;
  max?: number;
  /** How far a contingency may lower and raise its voltage. */
  drop?: number;
  rise?: number;
}

const VOLTAGE = /^(?:MONITOR )?VOLTAGE (RANGE|DEVIATION|LIMIT)\b/i;
const FLOWS = /^(?:MONITOR )?(?:ALL )?(?:BRANCH(?:ES)?|LINES?|TIES|BREAKERS|INTERFACES?|FLOWGATE)\b/i;
/** These list their branches on the lines up to an END. */
const FLOW_BLOCK = /^(?:MONITOR )?(?:(?:BRANCHES|LINES)$|(?:INTERFACE|FLOWGATE)\b)/i;
/** Larger values are kV or percentages. */
const LARGEST = { RANGE: 3, DEVIATION: 1 };

function readVoltage(
  context: ListContext,
  statement: Statement,
  kind: string,
  monitored: Map<number, MonitoredBus>,
): void {
  const { findings } = context;
  const words = gridOf(context, statement).names.numbered(statement, findings);
  const { buses, rest } = readScope(context, statement, words.slice(statement.keyword === 'MONITOR' ? 3 : 2));
  const values = kind === 'LIMIT' ? [] : rest.map(Number);
  const largest = kind === 'RANGE' ? LARGEST.RANGE : LARGEST.DEVIATION;
  const areValid =
    values.length > 0 && values.length <= 2 && values.every((value) => value >= 0 && value < largest);
  if (kind !== 'LIMIT' && !areValid) refuseStatement(statement, 'needs one or two values in p.u.', findings);
  const [first, second = Infinity] = values;
  if (kind === 'RANGE' && first > second)
    refuseStatement(statement, 'has its lower limit above its upper one', findings);
  for (const bus of buses) {
    const own = monitored.get(bus) ?? {};
    monitored.set(bus, own);
    if (kind === 'RANGE') {
      own.min = Math.max(own.min ?? 0, first);
      if (second < Infinity) own.max = Math.min(own.max ?? Infinity, second);
    } else if (kind === 'DEVIATION') {
      // A limit of 0 is one that is not checked.
      if (first > 0) own.drop = Math.min(own.drop ?? Infinity, first);
      if (second > 0 && second < Infinity) own.rise = Math.min(own.rise ?? Infinity, second);
    }
  }
}

/** Reads the voltages of a PSS/E monitored-element file, by bus number. A bus that several lines name must meet them all. */
export function parseMonitorFile(
  text: string,
  fileName: string,
  grid: Grid,
  { subsystems, otherBusNames }: ListOptions = {},
): { monitored: Map<number, MonitoredBus>; warnings: Fault[] } {
  const [findings, faults, monitored] = [
    new Findings(fileName),
    [] as Fault[],
    new Map<number, MonitoredBus>(),
  ];
  const context = { findings, subsystems, index: new GridIndex(grid, otherBusNames) };
  let isInBlock = false;
  for (const statement of statementsOf(text, findings)) {
    const { keyword, words, line } = statement;
    const start = words.slice(0, 4).join(' ');
    const kind = VOLTAGE.exec(start)?.[1].toUpperCase();
    if (kind || keyword === 'END' || keyword === 'MONITOR') isInBlock = false;
    if (isInBlock || keyword === 'END' || NAMING_DIRECTIVES.has(keyword)) continue;
    collecting(faults, () => {
      if (kind) return readVoltage(context, statement, kind, monitored);
      if (!FLOWS.test(start))
        refuseStatement(
          statement,
          'is not supported: a line monitors voltages, branches, ties or an interface',
          findings,
        );
      isInBlock = FLOW_BLOCK.test(start);
      findings.warn(
        'only voltages are taken from this file: every branch with a rating is checked, and no interface',
        line,
      );
    });
  }
  throwFaults(faults);
  return { monitored, warnings: findings.warnings };
}
