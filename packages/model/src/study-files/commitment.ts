import { RowFaults } from '@var/text';
import type { Study } from '../study.js';
import { type Context, readStudyTable } from './checks.js';
import { isMiss } from './elements.js';
import { defaultStopOrder } from './stop-order.js';

const PATH = ['dispatch', 'commitment'];

async function parseStopOrder(
  { reading, elements }: Context,
  content: Uint8Array,
  file: string,
): Promise<number[]> {
  const table = await readStudyTable(reading, content, file, { required: ['generator'] });
  const [faults, cautions] = [new RowFaults(file), new RowFaults(file)];
  if (table.lines.length === 0) cautions.add(undefined, 'has a header but no rows, so no unit stops');
  const lineOf = new Map<number, number>();
  for (const [row, reference] of table.text('generator').entries()) {
    const [line, found] = [table.lines[row], elements.findGenerators(reference)];
    if (isMiss(found)) {
      (found.isIdle ? cautions : faults).add(line, reference ? found.message : 'the generator is empty');
      continue;
    }
    for (const unit of found) {
      const { id } = elements.network.generators[unit];
      if (lineOf.has(unit))
        cautions.add(line, `generator ${id} is already on line ${lineOf.get(unit)}, and stops there`);
      else lineOf.set(unit, line);
    }
  }
  faults.throwAny();
  reading.warnings.push(...cautions.list());
  return [...lineOf.keys()];
}

export async function readCommitment(context: Context): Promise<Pick<Study, 'commitment'>> {
  const { reading, document, elements } = context;
  if (!document.dispatch?.commitment) return {};
  const { file, reserve } = document.dispatch.commitment;
  if (reserve === undefined)
    reading.lack([...PATH, 'reserve'], 'is required: 0.2 keeps 20 % more capacity running than is needed');
  const stopOrder =
    file === undefined
      ? defaultStopOrder(elements.grid, elements.network)
      : await reading.parse([...PATH, 'file'], file, (content, name) =>
          parseStopOrder(context, content, name),
        );
  return { commitment: { stopOrder: stopOrder ?? [], reserve: reserve ?? 0 } };
}
