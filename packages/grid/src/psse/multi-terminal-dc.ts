// DC quantities are in kV, kA, Ω and MW.
import type { FixedInjection } from '../grid.js';
import { append } from '../groups.js';
import { converterEnd } from './dc-lines.js';
import type { RecordReader } from './raw-case.js';
import type { RawRecord } from './records.js';

/** Each sweep leaves about the relative voltage drop of the error before it. */
const SWEEPS = 12;

interface Terminal {
  record: RawRecord;
  dcBus: number | undefined;
  kv: number;
  /** Into the DC grid: positive at a rectifier. */
  current: number;
}

/** By DC bus. */
type Links = Map<number, { to: number; resistance: number }[]>;

/** In each pole one converter sets the voltage. The others have a power (MDC 1) or a current (2), negative at an inverter. */
export const readMultiTerminalDc: RecordReader = (record, { draft, layouts, lines }) => {
  const mode = record.as(layouts.multiTerminalDc).code('MDC', 0, 0, 2);
  const read = (count: string, layout: typeof layouts.dcBus) => {
    const records: RawRecord[] = [];
    while (records.length < record.number(count)) records.push(lines.continuation(layout));
    return records;
  };
  const converters = read('NCONV', layouts.terminalConverter);
  const [dcBuses, dcLinks] = [read('NDCBS', layouts.dcBus), read('NDCLN', layouts.dcLink)];
  if (mode === 0) return;
  const links: Links = new Map();
  for (const link of dcLinks) {
    const [from, to, resistance] = [link.bus('IDC'), link.bus('JDC'), link.number('RDC')];
    append(links, from, { to, resistance });
    append(links, to, { to: from, resistance });
  }
  const dcBusOf = new Map(dcBuses.map((bus) => [bus.number('IB', 0), bus.number('IDC')]));
  const poles = ['VCONV', 'VCONVN']
    .map((field) => {
      const terminals = converters
        .filter((converter) => converter.number('CNVCOD', 1) < 0 === (field === 'VCONVN'))
        .map(
          (converter): Terminal => ({
            record: converter,
            dcBus: dcBusOf.get(converter.bus('IP')),
            kv: 0,
            current: 0,
          }),
        );
      return { terminals, setter: terminals.find((one) => one.record.bus('IP') === record.number(field, 0)) };
    })
    .filter(({ terminals }) => terminals.length > 0);
  const ends: FixedInjection[] = [];
  for (const { terminals, setter } of poles) {
    if (!setter) {
      const message = 'multi-terminal DC lines are left out where VCONV names none of their converters';
      draft.findings.count(message, record.text('NAME') ?? '', record.line);
      return;
    }
    solvePole(terminals, setter, links, mode === 2);
    for (const { record: converter, kv, current } of terminals)
      ends.push(converterEnd(converter, current > 0 ? -1 : 1, kv, Math.abs(current), draft));
  }
  draft.addDcLine(ends, record.line);
};

/** Sums currents towards the converter that sets the voltage, and drops away from it. A link that closes a loop is open. */
function solvePole(terminals: Terminal[], setter: Terminal, links: Links, hasCurrents: boolean): void {
  const scheduledKv = Math.abs(setter.record.number('SETVL'));
  const tree = [{ bus: setter.dcBus, parent: 0, resistance: 0 }];
  const placeOf = new Map([[setter.dcBus, 0]]);
  for (const [parent, { bus }] of tree.entries())
    for (const { to, resistance } of links.get(bus ?? -1) ?? [])
      if (!placeOf.has(to)) placeOf.set(to, tree.push({ bus: to, parent, resistance }) - 1);
  const kv = tree.map(() => scheduledKv);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const currents = tree.map(() => 0);
    for (const terminal of terminals) {
      const place = placeOf.get(terminal.dcBus) ?? 0;
      terminal.kv = kv[place];
      if (terminal === setter) continue;
      terminal.current = terminal.record.number('SETVL') / (hasCurrents ? 1000 : terminal.kv);
      currents[place] += terminal.current;
    }
    for (let k = tree.length - 1; k > 0; k--) currents[tree[k].parent] += currents[k];
    for (let k = 1; k < tree.length; k++) kv[k] = kv[tree[k].parent] + tree[k].resistance * currents[k];
    setter.current = -currents[0];
  }
}
