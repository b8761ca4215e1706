import { TextDecoder } from 'node:util';
import { InputError } from '@var/text';
import { quote } from '../../reading/findings.js';
import { GRID_SETTINGS } from '../../settings.js';
import type { XmlDocument } from './documents.js';

/** CIM's namespaces and ENTSO-E's. Any other is a vendor's extension, whose names may repeat CIM's. */
const STANDARD = /iec\.ch\/TC57|entsoe\.eu|ucaiug\.io|cim4\.eu/i;
const BEFORE_CGMES = /CIM-schema-(cim1[0-5])\b/;

/** What one file says of one object. */
export interface Description {
  /** The class, without its namespace. */
  kind: string;
  id: string;
  /** By `rdf:ID`, where other profiles have `rdf:about`. */
  defines: boolean;
  line: number;
  /** By the property's name without its class. A reference is the id, and an enumeration `Type.value`. */
  values: Map<string, string>;
}

/** An mRID, however RDF spells it: `_id`, `#_id` or `urn:uuid:id`. */
function bareId(reference: string): string {
  const id = reference.slice(reference.startsWith('urn:uuid:') ? 9 : reference.lastIndexOf('#') + 1);
  return id.startsWith('_') ? id.slice(1) : id;
}

/**
 * Hands each object of an RDF/XML file to `take`, until that answers `stop`. Gives whether the file is CIM at all.
 * In a header, the values of a repeated property are joined by blanks.
 */
export async function readRdf(
  document: XmlDocument,
  take: (description: Description) => 'stop' | 'go on',
): Promise<boolean> {
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser();
  const refuse = (message: string): never => {
    throw new InputError({ file: document.name, line: parser.line, message });
  };
  const names = new LocalNames();
  let [depth, text, isCim, isDone] = [0, '', false, false];
  let object: Description | undefined;
  let property: string | undefined;

  function set(name: string, value: string): void {
    const before = object?.kind === 'FullModel' ? object.values.get(name) : undefined;
    object?.values.set(name, before ? `${before} ${value}` : value);
  }

  function openRoot(name: string, attributes: Record<string, string>): void {
    const namespaces = Object.values(attributes);
    isCim = /(^|:)RDF$/.test(name) && namespaces.some((namespace) => STANDARD.test(namespace));
    isDone = !isCim;
    const version = BEFORE_CGMES.exec(namespaces.join(' '))?.[1];
    if (version) refuse(`is ${version.toUpperCase()}, which came before CGMES; export CGMES 2.4.15 or 3.0`);
    names.declare(attributes);
  }

  function openObject(name: string, attributes: Record<string, string>): void {
    names.declare(attributes);
    const kind = names.of(name);
    if (kind === 'DifferenceModel') refuse('is a difference model; export the full model instead');
    const own = names.rdf(attributes, 'ID');
    const id = own ?? names.rdf(attributes, 'about');
    // A vendor's class may be equipment, which must not vanish without a word.
    object = {
      kind: kind ?? name,
      id: bareId(id ?? ''),
      defines: !!own,
      line: parser.line,
      values: new Map(),
    };
    if (!id && kind) refuse(`${quote(name)} has neither rdf:ID nor rdf:about`);
  }

  parser.on(
    'doctype',
    () => isDone || refuse('has a DOCTYPE, which CGMES has not; entities are never expanded'),
  );
  parser.on('error', ({ message }) => {
    if (!isDone) refuse(`is not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100)}`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (isDone) return;
    if (++depth === 1) openRoot(name, attributes);
    else if (depth === 2) openObject(name, attributes);
    else if (depth === 3) {
      [property, text] = [names.of(name), ''];
      const resource = names.rdf(attributes, 'resource');
      if (property === undefined || resource === undefined) return;
      set(property, property === 'profile' ? resource : bareId(resource));
      property = undefined;
    } else if (depth > GRID_SETTINGS.cgmes.maxXmlDepth) refuse('has elements nested too deeply for CGMES');
  });
  const addText = (piece: string) => {
    if (depth === 3) text += piece;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    if (isDone) return;
    if (depth === 3 && property !== undefined && text.trim() !== '') set(property, text.trim());
    if (depth-- === 2 && object) isDone = take(object) === 'stop';
  });

  let decoder: TextDecoder | undefined;
  for await (const piece of document.pieces()) {
    const isFirst = !decoder;
    decoder ??= decoderFor(piece);
    const decoded = decoder.decode(piece, { stream: true });
    parser.write(isFirst ? decoded.replace(/^\s+(?=<\?xml)/, '') : decoded);
    if (isDone) return isCim;
  }
  if (depth > 0) refuse('is cut short: it ends before its last element does');
  if (decoder) parser.close();
  return isCim;
}

/** By the byte-order mark, or else the declaration. A file that says UTF-16 in single bytes has been saved again. */
function decoderFor(start: Uint8Array): TextDecoder {
  if (start[0] === 0xff || (start[0] === 0x3c && start[1] === 0)) return new TextDecoder('utf-16le');
  if (start[0] === 0xfe || (start[0] === 0 && start[1] === 0x3c)) return new TextDecoder('utf-16be');
  const head = String.fromCharCode(...start.subarray(0, 100));
  const declared = /^<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+)["']/i.exec(head)?.[1];
  try {
    return new TextDecoder(declared);
  } catch {
    return new TextDecoder();
  }
}

/** The parser's own namespace handling would make an object of each attribute, and a model has millions. */
class LocalNames {
  private readonly standardPrefixes = new Set<string>();
  private readonly known = new Map<string, string | undefined>();
  private rdfNames = { ID: 'rdf:ID', about: 'rdf:about', resource: 'rdf:resource' };

  declare(attributes: Record<string, string>): void {
    for (const name in attributes) {
      if (!name.startsWith('xmlns')) continue;
      const prefix = name.slice('xmlns:'.length);
      if (STANDARD.test(attributes[name])) this.standardPrefixes.add(prefix);
      if (attributes[name].includes('22-rdf-syntax-ns'))
        this.rdfNames = { ID: `${prefix}:ID`, about: `${prefix}:about`, resource: `${prefix}:resource` };
    }
  }

  rdf(attributes: Record<string, string>, name: keyof LocalNames['rdfNames']): string | undefined {
    return attributes[this.rdfNames[name]];
  }

  /** `r` for `cim:ACLineSegment.r`, and nothing for an extension. */
  of(name: string): string | undefined {
    const known = this.known.get(name);
    if (known !== undefined) return known;
    const colon = name.indexOf(':');
    if (!this.standardPrefixes.has(name.slice(0, Math.max(colon, 0)))) return undefined;
    const local = name.slice(Math.max(colon, name.lastIndexOf('.')) + 1);
    this.known.set(name, local);
    return local;
  }
}
