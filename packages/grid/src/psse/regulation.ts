import type { GridBus, GridGenerator } from '../grid.js';
import type { GridDraft } from '../reading/grid-draft.js';
import type { RawRecord } from './records.js';

/** The bus that a record's `REG` field names. As in PSS/E, one that is unknown, isolated or a swing bus is none. */
export function remoteBus(record: RawRecord, own: GridBus, draft: GridDraft): number | undefined {
  const id = Math.abs(record.number('REG', 0));
  if (id === 0 || id === own.id) return undefined;
  const type = draft.findBus(id)?.type;
  if (type === 'pq' || type === 'pv') return id;
  draft.findings.count(
    'devices that regulate an unknown, isolated or swing bus regulate their own',
    own.id,
    record.line,
  );
  return undefined;
}

/** What a machine or a converter regulates, and its share in that. A swing bus always holds its own voltage. */
export function regulationOf(
  record: RawRecord,
  own: GridBus,
  draft: GridDraft,
): Pick<GridGenerator, 'regulatedBus' | 'reactiveSharePercent'> {
  const regulatedBus = own.type === 'slack' ? undefined : remoteBus(record, own, draft);
  const percent = record.number('RMPCT', 100);
  return {
    ...(regulatedBus !== undefined && { regulatedBus }),
    ...(percent > 0 && percent !== 100 && { reactiveSharePercent: percent }),
  };
}
