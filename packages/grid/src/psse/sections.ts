import { readLine, readSwitchingDevice } from './branches.js';
import { readBus, readFixedShunt, readGenerator, readLoad, readSwitchedShunt } from './bus-elements.js';
import { readCorrectionTable } from './correction-tables.js';
import { readTwoTerminalDc, readVscDc } from './dc-lines.js';
import { readFacts } from './facts.js';
import { readMultiTerminalDc } from './multi-terminal-dc.js';
import type { RecordReader } from './raw-case.js';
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

const readInductionMachine: RecordReader = (record, { layouts }) => {
  if (record.as(layouts.inductionMachine).isInService())
    record.refuse('induction machines are not supported; enter this one as a load, and set its STAT to 0');
};

/** The sections of a revision in their order. Substation data, which come last, are apart. */
export function sectionsOf(revision: number): Section[] {
  const switchedShunts = { name: 'switched shunt', label: /^switched.?shunt/, read: readSwitchedShunt };
  const sections: (Section | false)[] = [
    { name: 'bus', label: /^bus/, read: readBus },
    { name: 'load', label: /^load/, read: readLoad },
    revision >= 31 && { name: 'fixed shunt', label: /^fixed/, read: readFixedShunt },
    { name: 'generator', label: /^generator/, read: readGenerator },
    { name: 'branch', label: /^(non.?transformer )?branch/, read: readLine },
    revision >= 34 && { name: 'switching device', label: /^(system )?switching/, read: readSwitchingDevice },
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
  ];
  return sections.filter((section) => section !== false);
}
