import type { GridBus } from '../grid.js';
import type { GridDraft } from '../reading/grid-draft.js';
import { DEFAULT_LIMIT, idleSource } from './bus-elements.js';
import { bareBranch, type RecordReader } from './raw-case.js';
import type { RawRecord } from './records.js';
import { regulationOf } from './regulation.js';

const MODES = { bypassed: 2, constantImpedance: 3, constantFlow: [1, 5, 6], interline: 5 };
const DEFAULT_SERIES_REACTANCE = 0.05;

/** The shunt element is a generator of reactive power alone. The series element keeps its flow or its impedance. */
export const readFacts: RecordReader = (record, { draft, layouts }) => {
  const mode = record.as(layouts.facts).code('MODE', 1, 0, 8);
  if (mode === 0) return;
  const bus = draft.bus(record.bus('I'), record.line);
  const label = `FACTS${draft.count(`FACTS ${bus.id}`)}`;
  const limitMvar = record.number('SHMX', DEFAULT_LIMIT);
  const hasSeries = record.number('J', 0) !== 0;
  if (hasSeries) addSeriesElement(record, mode, bus, label, draft);
  // The two halves of an interline controller have no shunt element.
  if (hasSeries && (limitMvar === 0 || mode >= MODES.interline)) return;
  const generator = {
    ...idleSource(bus, label, 0, limitMvar, draft),
    vmSet: record.number('VSET', 1),
    ...regulationOf(record, bus, draft),
  };
  draft.addGenerator(generator, record.line);
  if (bus.type === 'pq') bus.type = 'pv';
  draft.findings.count('STATCOMs become generators without active power', generator.id, record.line);
};

function addSeriesElement(
  record: RawRecord,
  mode: number,
  from: GridBus,
  label: string,
  draft: GridDraft,
): void {
  const to = draft.bus(record.bus('J'), record.line);
  const branch = bareBranch(from.id, to.id, label);
  if (MODES.constantFlow.includes(mode)) {
    if (from.type === 'isolated' || to.type === 'isolated') return;
    const [pMw, qMvar] = [record.number('PDES', 0), record.number('QDES', 0)];
    draft.addInjection({ bus: from.id, pMw: 0 - pMw, qMvar: 0 - qMvar }, record.line);
    draft.addInjection({ bus: to.id, pMw, qMvar }, record.line);
    draft.findings.count(
      'series FACTS devices that hold a flow are fixed injections',
      branch.id,
      record.line,
    );
    return;
  }
  if (mode === MODES.constantImpedance)
    [branch.r, branch.x] = [record.number('SET1', 0), record.number('SET2', 0)];
  else if (mode !== MODES.bypassed) branch.x = record.number('LINX', DEFAULT_SERIES_REACTANCE);
  draft.addBranch(branch, record.line);
  const message =
    mode > MODES.constantImpedance
      ? 'series FACTS devices that insert a voltage are their reactance LINX, without that voltage'
      : 'series FACTS devices are fixed impedances';
  draft.findings.count(message, branch.id, record.line);
}
