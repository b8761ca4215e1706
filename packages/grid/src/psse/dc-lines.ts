// DC quantities are in kV, kA, Ω and MW.
import type { FixedInjection } from '../grid.js';
import type { GridDraft } from '../reading/grid-draft.js';
import { DEFAULT_LIMIT } from './bus-elements.js';
import { type RecordReader, reactiveShare } from './raw-case.js';
import type { RawRecord } from './records.js';
import { regulationOf } from './regulation.js';

/** A line-commutated link. MDC is 0 when blocked, 1 for a power and 2 for a current set point. */
export const readTwoTerminalDc: RecordReader = (record, { draft, layouts, lines }) => {
  const mode = record.as(layouts.dcLine).code('MDC', 0, 0, 2);
  const [rectifier, inverter] = [
    lines.continuation(layouts.converter),
    lines.continuation(layouts.converter),
  ];
  if (mode === 0) return;
  const [resistance, setPoint, scheduledKv] = ['RDC', 'SETVL', 'VSCHD'].map((field) => record.number(field));
  // The scheduled voltage is that of the inverter plus RCOMP·I. A negative power is asked for at the inverter.
  const compounding = record.number('RCOMP', 0);
  const slope = (setPoint > 0 ? resistance : 0) - compounding;
  const demand = Math.abs(setPoint);
  const current =
    mode === 2
      ? demand / 1000
      : (2 * demand) / (scheduledKv + Math.sqrt(scheduledKv ** 2 + 4 * slope * demand));
  const inverterKv = scheduledKv - compounding * current;
  const ends = [
    converterEnd(rectifier, -1, inverterKv + resistance * current, current, draft),
    converterEnd(inverter, 1, inverterKv, current, draft),
  ];
  draft.addDcLine(ends, record.line);
};

/** A converter draws Q = P·tan φ, where cos φ is its DC voltage over the ideal no-load one. */
export function converterEnd(
  record: RawRecord,
  sign: 1 | -1,
  dcKv: number,
  current: number,
  draft: GridDraft,
): FixedInjection {
  const bus = draft.bus(record.bus('IP'), record.line);
  const bridges = record.number('NB');
  const valveKv = (bus.vm * record.number('EBAS') * record.number('TR', 1)) / record.number('TAP', 1);
  const commutationKv = (3 / Math.PI) * bridges * record.number('XC') * current;
  // Where the tap as it stands would need less than the least firing angle, the tap would move.
  const idealKv = Math.max(
    ((3 * Math.SQRT2) / Math.PI) * bridges * valveKv,
    (dcKv + commutationKv) / Math.cos((record.number('ANMN') * Math.PI) / 180),
  );
  return { bus: bus.id, pMw: sign * dcKv * current, qMvar: -current * Math.sqrt(idealKv ** 2 - dcKv ** 2) };
}

/** A converter is off (TYPE 0), sets the DC voltage (1), or sets the power that it feeds into the AC grid (2). */
export const readVscDc: RecordReader = (record, { draft, layouts, lines }) => {
  const converters = [lines.continuation(layouts.vscConverter), lines.continuation(layouts.vscConverter)];
  if (record.as(layouts.vscLine).number('MDC', 1) === 0) return;
  const types = converters.map((converter) => converter.code('TYPE', 1, 0, 2));
  if (types.includes(0)) return;
  if (!types.includes(2)) record.refuse('a VSC line needs a converter of TYPE 2, which sets its power');
  const ends = converters.map((converter, index) => {
    const pMw =
      types[index] === 2 ? converter.number('DCSET') : balancingMw(record, converter, converters[1 - index]);
    const bus = draft.bus(converter.bus('IBUS'), converter.line);
    if (converter.code('MODE', 1, 1, 2) === 2)
      return { bus: bus.id, pMw, qMvar: pMw * reactiveShare(converter, 'ACSET') };
    const voltageControl = {
      vmSet: converter.number('ACSET', 1),
      qMinMvar: converter.number('MINQ', -DEFAULT_LIMIT),
      qMaxMvar: converter.number('MAXQ', DEFAULT_LIMIT),
      ...regulationOf(converter, bus, draft),
    };
    return { bus: bus.id, pMw, qMvar: 0, voltageControl };
  });
  draft.addDcLine(ends, record.line);
};

/** What the converter that sets the DC voltage feeds in: the opposite of the other's power, less the losses. */
function balancingMw(line: RawRecord, converter: RawRecord, other: RawRecord): number {
  const current = Math.abs(other.number('DCSET') / converter.number('DCSET'));
  const lostKw = (end: RawRecord) =>
    Math.max(end.number('ALOSS', 0) + end.number('BLOSS', 0) * current * 1000, end.number('MINLOSS', 0));
  return (
    -other.number('DCSET') - line.number('RDC') * current ** 2 - (lostKw(converter) + lostKw(other)) / 1000
  );
}
