import { type ListOptions, parseSubsystemFile } from '@var/grid';
import { decode, InputError } from '@var/text';
import type { Context } from './checks.js';
import type { KeyPath } from './key-path.js';

const PATH = ['network', 'subsystems'];

/** The `.sub` file of a list's own name, if there is one. */
async function beside({ reading }: Context, path: KeyPath, list: string): Promise<string | undefined> {
  for (const extension of ['.sub', '.SUB']) {
    const reference = list.replace(/(?:\.\w+)?$/, extension);
    try {
      await reading.bytes(reading.nameAt(path, reference));
      return reference;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
}

/** The subsystems of `network.subsystems`, or else those beside a `.con` or `.mon` file that speaks of some. */
export async function readListOptions(
  context: Context,
  list?: { path: KeyPath; reference: string; text: string },
): Promise<ListOptions> {
  const { reading, document, elements } = context;
  const otherBusNames = elements.fileBusNames;
  const named = document.network?.subsystems;
  const isWanted = named === undefined && list && /\b(?:sub)?system\b/i.test(list.text);
  const [path, reference] = isWanted
    ? [list.path, await beside(context, list.path, list.reference)]
    : [PATH, named];
  const subsystems = await reading.parse(path, reference, (content, file) => {
    const read = parseSubsystemFile(decode(content, file).text, file, elements.grid, { otherBusNames });
    reading.warnOnce(read.warnings);
    return read.subsystems;
  });
  return { subsystems, otherBusNames };
}
