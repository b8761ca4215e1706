import { InputError } from '@var/text';
import type { Findings } from '../../reading/findings.js';
import { CimModel, type Profile, type Source } from '../cim-model.js';
import { listDocuments, type ModelFile, type XmlDocument } from './documents.js';
import { type Description, readRdf } from './rdf.js';

/** In the order of reading: where two profiles give one property, the later counts. */
const PROFILES: [Profile, RegExp][] = [
  ['EQ_BD', /EquipmentBoundary/],
  ['EQ', /EquipmentCore|CoreEquipment|EquipmentOperation/],
  ['TP_BD', /TopologyBoundary/],
  ['TP', /Topology(?!Boundary)/],
  ['SSH', /SteadyStateHypothesis/],
  ['SV', /StateVariables/],
  ['GL', /GeographicalLocation/],
];
const OF_NO_USE = /DiagramLayout|Dynamics|\/ShortCircuit|\/Operation/;

interface Part extends Source {
  document: XmlDocument;
  supersedes: string[];
}

/** All that the files of a model say, whatever their names and their order. */
export async function loadModel(files: ModelFile[], name: string, findings: Findings): Promise<CimModel> {
  const parts: Part[] = [];
  for (const document of await listDocuments(files, name)) {
    const part = await readHeader(document, findings);
    // Each operator's zip may bring the same boundary.
    const isCopy = ({ id, profiles }: Part) => id && id === part?.id && `${profiles}` === `${part.profiles}`;
    if (part && !parts.some(isCopy)) parts.push(part);
  }
  if (parts.length === 0)
    findings.refuse('holds no CGMES model: that is XML files of the profiles EQ, TP, SSH and SV');

  const superseded = new Set(parts.flatMap(({ id, supersedes }) => supersedes.filter((one) => one !== id)));
  const model = new CimModel();
  for (const part of parts.sort(inReadingOrder)) {
    if (part.id !== undefined && superseded.has(part.id)) {
      findings.count('files that another supersedes are left out', baseName(part.file));
      continue;
    }
    model.sources.push(part);
    await readRdf(part.document, (description) => {
      if (description.kind !== 'FullModel') model.add(description, part);
      return 'go on';
    });
  }
  return model;
}

export const baseName = (path: string) => path.slice(path.search(/[^/\\]*$/));

async function readHeader(document: XmlDocument, findings: Findings): Promise<Part | undefined> {
  let header: Description | undefined;
  const isCim = await readRdf(document, (description) => {
    if (description.kind === 'FullModel') header = description;
    return 'stop';
  });
  if (!isCim) {
    if (/_(EQ|TP|SSH|SV)(_|BD|\.)/i.test(baseName(document.name)))
      throw new InputError({
        file: document.name,
        message: 'is empty or not CGMES, though named as a profile',
      });
    findings.count('XML files that are not CGMES are left out', baseName(document.name));
    return undefined;
  }
  const list = (property: string) => header?.values.get(property)?.split(' ') ?? [];
  const declared = list('profile').join(' ');
  const profiles = PROFILES.filter(([, pattern]) => pattern.test(declared)).map(([profile]) => profile);
  if (profiles.length === 0 && OF_NO_USE.test(declared)) return undefined;
  const [dependsOn, supersedes] = [list('DependentOn'), list('Supersedes')];
  return { document, file: document.name, id: header?.id, profiles, dependsOn, supersedes };
}

function inReadingOrder(a: Part, b: Part): number {
  const rank = ({ profiles }: Part) => PROFILES.findIndex(([profile]) => profile === profiles[0]);
  const key = ({ id, file }: Part) => `${id} ${file}`;
  return rank(a) - rank(b) || (key(a) < key(b) ? -1 : 1);
}
