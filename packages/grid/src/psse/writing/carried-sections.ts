// The sections that a grid has no fields for. They come from its source, in the new revision's layout.
import type { RawWriting, SectionWriter } from './raw-writing.js';
import { type Formats, numberIn, type Values } from './record-formats.js';

type Kind = keyof Formats;

/** `offField` is the one that takes a device out of service when it is 0. */
function carried(section: string, head: Kind, rest: (head: Values) => Kind[] = () => [], offField?: string) {
  return ({ source, formats, keepsDevices }: RawWriting) =>
    source.all(section, head, rest).flatMap(([first, ...others]) => {
      const kinds = rest(first);
      return [
        formats[head].write(offField && !keepsDevices ? { ...first, [offField]: 0 } : first),
        ...others.map((values, line) => formats[kinds[line]].write(values)),
      ];
    });
}

const times = (head: Values, field: string, kind: Kind) => new Array<Kind>(numberIn(head, field)).fill(kind);

export const writeTwoTerminalDc = carried(
  'two-terminal DC',
  'dcLine',
  () => ['converter', 'converter'],
  'MDC',
);
export const writeVscDc = carried('VSC DC', 'vscLine', () => ['vscConverter', 'vscConverter'], 'MDC');
export const writeMultiTerminalDc = carried(
  'multi-terminal DC',
  'multiTerminalDc',
  (head) => [
    ...times(head, 'NCONV', 'multiTerminalConverter'),
    ...times(head, 'NDCBS', 'dcBus'),
    ...times(head, 'NDCLN', 'dcLink'),
  ],
  'MDC',
);
export const writeFacts = carried('FACTS', 'facts', undefined, 'MODE');
export const writeZones = carried('zone', 'zone');
export const writeTransfers = carried('inter-area transfer', 'transfer');
export const writeOwners = carried('owner', 'owner');

/** The source's areas, and a record for each other area that has a bus. */
export const writeAreas: SectionWriter = ({ source, formats, buses }) => {
  const areas = new Map(source.all('area', 'area').map(([area]) => [numberIn(area, 'I'), area]));
  for (const { area = 1 } of buses) if (area > 0 && !areas.has(area)) areas.set(area, { I: area });
  return [...areas].sort(([a], [b]) => a - b).map(([, area]) => formats.area.write(area));
};
