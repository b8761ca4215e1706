// Revision 36 adds sections, and puts new fields within three records. Those are read and taken out, which leaves
// the records of revision 35.
import type { GridBranch } from '../grid.js';
import { quote } from '../reading/findings.js';
import { readLine, readSwitchingDevice } from './branches.js';
import { readGenerator, readSwitchedShunt } from './bus-elements.js';
import { layout, RATING_COUNT } from './layouts.js';
import type { RecordReader } from './raw-case.js';

const DROOP = layout('NAME STAT');
const NAMED = layout('NAME');

export const readVoltageDroop: RecordReader = (record, raw) => {
  raw.droops ??= new Set();
  if (record.as(DROOP).isInService()) raw.droops.add(record.text('NAME') ?? '');
};

export const readRatingSet: RecordReader = (record, raw) => {
  raw.ratingSets ??= new Map();
  const ratings = Array.from({ length: RATING_COUNT }, (_, k) => record.fields[2 + k]);
  raw.ratingSets.set(record.as(NAMED).text('NAME') ?? '', ratings);
};

export const readGeneratorWithDroop: RecordReader = (record, raw) => {
  readGenerator(record, raw);
  const { id, inService } = raw.draft.grid.generators[raw.draft.grid.generators.length - 1];
  const droop = record.text('DROOPNAME');
  if (inService && droop && raw.droops?.has(droop))
    raw.draft.findings.count(
      'generators with a voltage droop hold their set point VS instead',
      id,
      record.line,
    );
};

/** BP follows STAT. Not every writer has it, and MET in its place would read as a bypass; but owners come in pairs. */
export const readBypassableLine: RecordReader = (record, raw) => {
  const place = (raw.layouts.branch.get('STAT') as number) + 1;
  const further = record.fields.length - place;
  const isBypassed = further > 1 && further % 2 === 1 && record.fields.splice(place, 1)[0] === '1';
  readLine(record, raw);
  if (!isBypassed) return;
  const branch = raw.draft.grid.branches.at(-1) as GridBranch;
  branch.r = branch.x = 0;
};

export const readDeviceWithRatingSet: RecordReader = (record, raw) => {
  const place = raw.layouts.switchingDevice.get('RATE1') as number;
  if (record.fields.length < place + RATING_COUNT) {
    const name = record.fields[place];
    const ratings = name === undefined ? new Array(RATING_COUNT) : raw.ratingSets?.get(name);
    record.fields.splice(
      place,
      1,
      ...(ratings ?? record.refuse(`there is no rating set ${quote(String(name))}`)),
    );
  }
  readSwitchingDevice(record, raw);
};

/** A name stands before the blocks, which have three fields each. */
export const readNamedSwitchedShunt: RecordReader = (record, raw) => {
  const place = raw.layouts.switchedShunt.get('S1') as number;
  if ((record.fields.length - place) % 3 === 1) record.fields.splice(place, 1);
  readSwitchedShunt(record, raw);
};
