import { decode, formatFault, grouped, InputError } from '@var/text';
import { LIMITS } from '../limits.js';
import { newerVersion } from '../version.js';
import { isMap, valueAt } from './key-path.js';
import type { Layer, Reading } from './reading.js';
import { STUDY_VERSION, type StudyDocument } from './schema.js';
import { schemaFaults } from './schema-faults.js';
import { type ParsedFile, parseYaml, TOO_DEEP } from './yaml-file.js';

/** Keys that may be left empty, which also undoes what `extends` gave them. An empty number is a fault. */
const CLEARABLE = new Set(
  `name limits load dispatch renewables scenarios periods controls capability contingencies candidates transition
  busNames retiredGenerators voltage contingencyVoltage buses shunts taps generators branches retire add
  monitor areas commitment currency coordinates`.split(/\s+/),
);

/** A tree of the values with their text trimmed, if it is within the limits once aliases are expanded. */
function expand(data: unknown, file: string): unknown {
  let values = 0;
  const copy = (value: unknown, depth: number): unknown => {
    if (depth > LIMITS.studyNesting) {
      throw new InputError({
        file,
        message: TOO_DEEP,
      });
    }
    if (++values > LIMITS.studyValues) {
      throw new InputError({
        file,
        message: `holds more than the limit of ${grouped(LIMITS.studyValues)} values`,
      });
    }
    if (Array.isArray(value)) return Array.from(value, (item) => copy(item, depth + 1));
    if (!isMap(value)) return typeof value === 'string' ? value.trim() : value;
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(
      entries.map(([key, item]) => [
        key,
        item === null && CLEARABLE.has(key) ? undefined : copy(item, depth + 1),
      ]),
    );
  };
  return copy(data, 0);
}

function merge(base: unknown, over: unknown): unknown {
  if (!isMap(base) || !isMap(over)) return over;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(over).map(([key, value]) => [key, merge(base[key], value)])),
  };
}

/** Takes each faulty value out, so that the checks that follow can go on with the rest. */
async function checkShape(reading: Reading, layer: Layer): Promise<void> {
  const missing = 'is required';
  for (const { path, message, meant } of await schemaFaults(layer.data, reading.store.label(layer.name))) {
    if (message !== missing || !reading.isExplained(path)) reading.add([reading.at(path, message, layer)]);
    reading.explain(path);
    if (meant) reading.explain([...path.slice(0, -1), meant]);
    const parent = valueAt(layer.data, path.slice(0, -1));
    if (parent) Reflect.deleteProperty(parent as object, path[path.length - 1]);
  }
}

async function addLayer(reading: Reading, name: string, parsed: ParsedFile): Promise<Layer> {
  const file = reading.store.label(name);
  const layer = { ...parsed, name, data: expand(parsed.data, file) };
  if (!isMap(layer.data)) {
    const what = (layer.data ?? null) === null ? 'is empty' : 'is not a study';
    throw new InputError({
      file,
      message: `${what}; a study is a map of keys that starts with "version: 1"`,
    });
  }
  // The keys of a newer version would all be faults here, and hide the cause.
  const refusal = newerVersion('study', layer.data.version, STUDY_VERSION);
  if (refusal) throw new InputError(reading.at(['version'], refusal, layer));
  reading.layers.push(layer);
  await checkShape(reading, layer);
  return layer;
}

export function parseStudyFile(reading: Reading, name: string, content: Uint8Array): Promise<ParsedFile> {
  const file = reading.store.label(name);
  if (/\.(?:m|raw)$/i.test(name)) {
    throw new InputError({ file, message: 'is a grid, not a study; "var init" writes a study for it' });
  }
  const { text, warnings } = decode(content, file);
  reading.warnings.push(...warnings);
  return parseYaml(text, file);
}

async function addLayers(reading: Reading, name: string, parsed: ParsedFile): Promise<true> {
  const layer = await addLayer(reading, name, parsed);
  const reference = (layer.data as StudyDocument).extends;
  if (reference === undefined) return true;
  const refusal = (message: string) => new InputError(reading.at(['extends'], message, layer));
  const base = reading.nameAt(['extends'], reference, layer);
  const chain = reading.layers.map((one) => one.name);
  if (chain.includes(base)) throw refusal(`the studies extend each other: ${[...chain, base].join(' → ')}`);
  if (chain.length > LIMITS.extendsDepth)
    throw refusal(`is more than the limit of ${LIMITS.extendsDepth} studies deep`);
  const content = await reading.bytes(base, LIMITS.studyBytes).catch((error: unknown) => {
    throw error instanceof InputError ? refusal(formatFault(error.faults[0])) : error;
  });
  return addLayers(reading, base, await parseStudyFile(reading, base, content));
}

/**
 * The study merged with all that it extends. Where `reading` has faults, values that the type promises
 * may be missing and lists may have holes.
 */
export async function readDocument(
  reading: Reading,
  name: string,
  parsed: ParsedFile,
): Promise<StudyDocument> {
  const isWhole = await reading.attempt(() => addLayers(reading, name, parsed));
  if (!isWhole || reading.isExplained(['extends'])) throw reading.error();
  const document = reading.layers.map(({ data }) => data).reduceRight(merge) as StudyDocument;
  if (document.version === undefined) reading.lack(['version'], 'is required; write "version: 1"');
  return document;
}
