import { GRID_SETTINGS } from '../settings.js';
import { readLine, readSwitchingDevice } from './branches.js';
import { readBus, readFixedShunt, readGenerator, readLoad, readSwitchedShunt } from './bus-elements.js';
import { readCorrectionTable } from './correction-tables.js';
import { readTwoTerminalDc, readVscDc } from './dc-lines.js';
import { readFacts } from './facts.js';
import { readMultiTerminalDc } from './multi-terminal-dc.js';
import type { RecordReader } from './raw-case.js';
import { REVISION_23 } from './revision.js';
import { readAdjustment, readBusWithLoad, readLineOrTransformer } from './revision-23.js';
import {
  readBypassableLine,
  readDeviceWithRatingSet,
  readGeneratorWithDroop,
  readNamedSwitchedShunt,
  readRatingSet,
  readVoltageDroop,
} from './revision-36.js';
import { readTransformer } from './transformers.js';

export interface Section {
  name: string;
  /** How the comment on its closing `0` names it, after "end of". */
  label: RegExp;
  /** Absent where the section has no bearing on a power flow. */
  read?: RecordReader;
}

const readGne: RecordReader = (record) =>
  record.refuse('GNE devices are not supported; delete this record to leave it out');

/** PSET is positive for a motor. A generator draws reactive power too. */
const readInductionMachine: RecordReader = (record, { draft, layouts }) => {
  if (!record.as(layouts.inductionMachine).isInService()) return;
  if (record.text('PSET') === undefined)
    record.refuse(
      'induction machines are not supported without PSET; enter this one as a load, and set its STAT to 0',
    );
  const bus = draft.bus(record.bus('I'), record.line);
  const factor = GRID_SETTINGS.inductionPowerFactor;
  bus.loadMw += record.number('PSET');
  bus.loadMvar += Math.abs(record.number('PSET')) * Math.tan(Math.acos(factor));
  draft.findings.count(
    `induction machines are loads of PSET at a power factor of ${factor}`,
    bus.id,
    record.line,
  );
};

function sectionsOf23(): Section[] {
  const like = (name: string, read?: RecordReader): Section => {
    const section = sectionsOf(29).find((other) => other.name === name) as Section;
    return { ...section, read: read ?? section.read };
  };
  const rest = ['area', 'two-terminal DC', 'switched shunt', 'impedance correction', 'multi-terminal DC'];
  return [
    like('bus', readBusWithLoad),
    like('generator'),
    like('branch', readLineOrTransformer),
    { name: 'transformer adjustment', label: /^transformer adjust/, read: readAdjustment },
    ...[...rest, 'multi-section line', 'zone', 'inter-area transfer', 'owner', 'FACTS'].map((name) =>
      like(name),
    ),
  ];
}

/** The sections of a revision in their order. Substation data, which come last, are apart. */
export function sectionsOf(revision: number): Section[] {
  if (revision === REVISION_23) return sectionsOf23();
  const is36 = revision >= 36;
  const switchedShunts = {
    name: 'switched shunt',
    label: /^switched.?shunt/,
    read: is36 ? readNamedSwitchedShunt : readSwitchedShunt,
  };
  const sections: (Section | false)[] = [
    { name: 'bus', label: /^bus/, read: readBus },
    { name: 'load', label: /^load(?! type)/, read: readLoad },
    revision >= 31 && { name: 'fixed shunt', label: /^fixed/, read: readFixedShunt },
    is36 && { name: 'voltage droop', label: /^voltage droop/, read: readVoltageDroop },
    { name: 'generator', label: /^generator/, read: is36 ? readGeneratorWithDroop : readGenerator },
    is36 && { name: 'rating set', label: /^switching device rating/, read: readRatingSet },
    { name: 'branch', label: /^(non.?transformer )?branch/, read: is36 ? readBypassableLine : readLine },
    revision >= 34 && {
      name: 'switching device',
      label: /^(system )?switching/,
      read: is36 ? readDeviceWithRatingSet : readSwitchingDevice,
    },
    { name: 'transformer', label: /^transformer(?! impedance| correction)/, read: readTransformer },
    { name: 'area', label: /^area/ },
    { name: 'two-terminal DC', label: /^two.?terminal/, read: readTwoTerminalDc },
    { name: 'VSC DC', label: /^(vsc|voltage source)/, read: readVscDc },
    revision < 31 && switchedShunts,
    { name: 'impedance correction', label: /^(transformer )?impedance/, read: readCorrectionTable },
    { name: 'multi-terminal DC', label: /^multi.?terminal/, read: readMultiTerminalDc },
    { name: 'multi-section line', label: /^multi.?section/ },
    { name: 'zone', label: /^zone/ },
    { name: 'inter-area transfer', label: /^inter.?area/ },
    { name: 'owner', label: /^owner/ },
    { name: 'FACTS', label: /^facts/, read: readFacts },
    revision >= 31 && switchedShunts,
    revision >= 31 && { name: 'GNE', label: /^gne/, read: readGne },
    revision >= 33 && { name: 'induction machine', label: /^induction/, read: readInductionMachine },
    is36 && { name: 'load type', label: /^load type/ },
    is36 && { name: 'interface', label: /^interface(?! element)/ },
    is36 && { name: 'interface element', label: /^interface element/ },
  ];
  return sections.filter((section) => section !== false);
}
