/**
 * Tiny CGMES models. A key is a property's name; `@` before it makes it a reference, `#` an enumeration, and a
 * prefix such as `SSH:` puts it into that profile.
 */
export type CimValues = Record<string, string | number | boolean | undefined>;

const PROFILES = {
  EQ_BD: ['EquipmentBoundary/3/1', 'EquipmentBoundary-EU/3.0'],
  EQ: ['EquipmentCore/3/1', 'CoreEquipment-EU/3.0'],
  TP_BD: ['TopologyBoundary/3/1', 'TopologyBoundary-EU/3.0'],
  TP: ['Topology/4/1', 'Topology-EU/3.0'],
  SSH: ['SteadyStateHypothesis/1/1', 'SteadyStateHypothesis-EU/3.0'],
  SV: ['StateVariables/4/1', 'StateVariables-EU/3.0'],
  GL: ['GeographicalLocation/2/1', 'GeographicalLocation-EU/3.0'],
};
type Profile = keyof typeof PROFILES;

interface CimEntry {
  kind: string;
  profile: Profile;
  values: CimValues;
}

export class TinyCgmes {
  readonly objects = new Map<string, CimEntry>();

  /** Its name is its id, and its mRID is `id-` and that. */
  add(kind: string, id: string, values: CimValues = {}, profile: Profile = 'EQ'): this {
    this.objects.set(id, { kind, profile, values: { name: id, ...values } });
    return this;
  }

  set(id: string, values: CimValues): this {
    Object.assign((this.objects.get(id) as CimEntry).values, values);
    return this;
  }

  /** A TopologicalNode in a substation of its own, solved at `kv` unless told otherwise. */
  bus(id: string, kv: number, voltage: CimValues = { v: kv, angle: 0 }): this {
    const base = { '@BaseVoltage': `${kv}kV` };
    return this.add('BaseVoltage', `${kv}kV`, { nominalVoltage: kv }, 'EQ_BD')
      .add('Substation', `${id}.station`)
      .add('VoltageLevel', `${id}.level`, { ...base, '@Substation': `${id}.station` })
      .add('TopologicalNode', id, { ...base, '@ConnectivityNodeContainer': `${id}.level` }, 'TP')
      .add('SvVoltage', `${id}.sv`, { '@TopologicalNode': id, ...voltage }, 'SV');
  }

  /** Its terminals are `id.1`, `id.2` and so on. */
  equipment(kind: string, id: string, nodes: string[], values: CimValues = {}): this {
    nodes.forEach((node, index) => {
      const terminal = { sequenceNumber: index + 1, 'TP:@TopologicalNode': node, 'SSH:connected': true };
      this.add('Terminal', `${id}.${index + 1}`, { '@ConductingEquipment': id, ...terminal });
    });
    return this.add(kind, id, values);
  }

  /** Its PowerTransformerEnds are `id.end1` and so on. */
  transformer(id: string, ends: Record<string, CimValues>): this {
    Object.values(ends).forEach((values, index) => {
      const own = { '@PowerTransformer': id, '@Terminal': `${id}.${index + 1}`, endNumber: index + 1 };
      this.add('PowerTransformerEnd', `${id}.end${index + 1}`, { ...own, ...values });
    });
    return this.equipment('PowerTransformer', id, Object.keys(ends));
  }

  /** Makes a device hold `kv` at a terminal, by the control `id.control`. */
  regulate(id: string, terminal: string, kv: number, kind = 'RegulatingControl'): this {
    const target = { 'SSH:enabled': true, 'SSH:targetValue': kv, 'SSH:#targetValueUnitMultiplier': 'k' };
    this.add(kind, `${id}.control`, { '#mode': 'voltage', '@Terminal': terminal, ...target });
    return this.set(id, { [`@${kind}`]: `${id}.control`, 'SSH:controlEnabled': true });
  }

  locate(id: string, ...points: [longitude: number, latitude: number][]): this {
    points.forEach(([xPosition, yPosition], sequenceNumber) => {
      const point = { '@Location': `${id}.place`, xPosition, yPosition, sequenceNumber };
      this.add('PositionPoint', `${id}.point${sequenceNumber}`, point, 'GL');
    });
    return this.add('Location', `${id}.place`, { '@PowerSystemResources': id }, 'GL');
  }

  /** The text of each profile that has content, by a name such as `EQ.xml`. */
  files(version: '2.4' | '3.0' = '2.4'): Record<string, string> {
    const cim = `http://iec.ch/TC57/${version === '3.0' ? 'CIM100' : '2013/CIM-schema-cim16'}#`;
    const files: Record<string, string> = {};
    for (const [profile, [old, recent]] of Object.entries(PROFILES)) {
      const body = [...this.objects].map(([id, entry]) => describe(id, entry, profile, cim)).join('');
      const uri = version === '3.0' ? `http://iec.ch/TC57/ns/CIM/${recent}` : `http://entsoe.eu/CIM/${old}`;
      if (body)
        files[`${profile}.xml`] = `<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="${cim}" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
<md:FullModel rdf:about="urn:uuid:model-${profile}"><md:Model.profile>${uri}</md:Model.profile></md:FullModel>
${body}</rdf:RDF>\n`;
    }
    return files;
  }
}

function describe(
  id: string,
  { kind, profile: home, values }: CimEntry,
  profile: string,
  cim: string,
): string {
  const properties = Object.entries(values).flatMap(([key, value]) => {
    const [, where = home, mark, name] = /^(?:(\w+):)?([@#]?)(.+)$/.exec(key) as string[];
    if (where !== profile || value === undefined) return [];
    const tag = `cim:${kind}.${name}`;
    if (mark) return `<${tag} rdf:resource="${mark === '@' ? `#_id-${value}` : `${cim}Kind.${value}`}"/>`;
    return `<${tag}>${String(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</${tag}>`;
  });
  const identity = home === profile ? `rdf:ID="_id-${id}"` : `rdf:about="#_id-${id}"`;
  return properties.length > 0 ? `<cim:${kind} ${identity}>${properties.join('')}</cim:${kind}>\n` : '';
}

/** A plant at North feeds a town at South over two 400 kV lines. At 400 kV, 1 p.u. is 1,600 Ω. */
export function twoTowns(): TinyCgmes {
  const line = { r: 1.6, x: 16, bch: 1e-4 };
  const machine = { '@GeneratingUnit': 'Unit', minQ: -100, maxQ: 200, 'SSH:p': -150, 'SSH:q': -20 };
  return new TinyCgmes()
    .bus('North', 400)
    .bus('South', 400)
    .equipment('ACLineSegment', 'East line', ['North', 'South'], line)
    .equipment('ACLineSegment', 'West line', ['North', 'South'], line)
    .add('HydroGeneratingUnit', 'Unit', { minOperatingP: 10, maxOperatingP: 500 })
    .equipment('SynchronousMachine', 'Plant', ['North'], machine)
    .regulate('Plant', 'Plant.1', 408)
    .equipment('ConformLoad', 'Town', ['South'], { 'SSH:p': 150, 'SSH:q': 50 });
}
