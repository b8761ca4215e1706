import { append } from '../groups.js';
import { type Findings, quote } from '../reading/findings.js';
import { type CimModel, type CimObject, isBoundaryFile, type Profile, type Source } from './cim-model.js';
import { CLASSES } from './classes.js';
import { baseName } from './files/load-model.js';
import { isBoundary } from './nodes.js';

const TOGETHER = 'put all files of the model into one folder or zip, and name that';

/** Refuses a model that lacks a profile or its boundary, or that has one twice. Each operator's part is judged alone. */
export function checkCompleteness(model: CimModel, findings: Findings): void {
  const terminals = model.all('Terminal');
  const parts = groupBySource(terminals.filter((terminal) => terminal.text('ConductingEquipment')));
  for (const [source, described] of groupBySource(terminals))
    if (!parts.has(source) && described.length > terminals.length / 100)
      findings.refuse(
        `the EQ profile (equipment) that ${baseName(source.file)} describes is missing; ${TOGETHER}`,
      );
  for (const source of parts.keys()) if (isBoundaryFile(source)) parts.delete(source);
  if (parts.size === 0) findings.refuse(`the EQ profile (equipment) is missing; ${TOGETHER}`);

  const injections = groupBySource(model.all(...CLASSES.loads, ...CLASSES.generators));
  const lacks: string[] = [];
  for (const [source, own] of parts) {
    const of = parts.size > 1 ? ` of ${baseName(source.file)}` : '';
    const some = (property: string, objects = own) => objects.some((object) => object.text(property));
    if (!some('connected') && !some('p', injections.get(source) ?? []))
      lacks.push(`the SSH profile (steady-state hypothesis)${of} is missing`);
    if (some('TopologicalNode') || own.some((end) => end.find('ConnectivityNode')?.text('TopologicalNode')))
      continue;
    if (!some('ConnectivityNode')) lacks.push(`the TP profile (topology)${of} is missing`);
    else findings.warn(`the TP profile (topology)${of} is missing, so the buses follow from the switches`);
  }
  if (lacks.length > 0) findings.refuse(`${lacks.join(', and ')}; ${TOGETHER}`);
  checkReferences(model, terminals, findings);
  refuseSecondVersion(terminals, 'EQ', findings);
  refuseSecondVersion(model.all(...CLASSES.loads, ...CLASSES.generators), 'SSH', findings);
  refuseSecondSolution(model, findings);
  if (model.all('SvVoltage').length === 0)
    findings.warn(
      'the SV profile (state variables) is missing, so power flows start flat, with the taps of SSH',
    );
}

function groupBySource(objects: CimObject[]): Map<Source, CimObject[]> {
  const groups = new Map<Source, CimObject[]>();
  for (const object of objects) append(groups, object.source, object);
  return groups;
}

/** The boundary set holds the nodes where tie lines end, and usually the base voltages. */
function checkReferences(model: CimModel, terminals: CimObject[], findings: Findings): void {
  const has = (profile: Profile) => model.sources.some(({ profiles }) => profiles.includes(profile));
  const references: [CimObject[], string, Profile][] = [
    [model.all('VoltageLevel', 'TopologicalNode'), 'BaseVoltage', 'EQ_BD'],
    [terminals, 'ConnectivityNode', 'EQ_BD'],
    [terminals, 'TopologicalNode', 'TP_BD'],
  ];
  for (const [objects, property, profile] of references) {
    const lost = objects.find((object) => object.text(property) && !object.find(property));
    if (!lost) continue;
    const given = new Set(model.sources.map(({ id }) => id));
    const wanted = lost.source.dependsOn.filter((id) => !given.has(id));
    const cause = has(profile)
      ? `the boundary set may be of another version, or a ${profile.slice(0, 2)} file missing`
      : `the boundary set (${has('EQ_BD') || has('TP_BD') ? profile : 'EQ_BD, and in CGMES 2.4 TP_BD'}) is missing`;
    const header =
      wanted.length > 0 ? `, and ${baseName(lost.source.file)} depends on model ${quote(wanted[0])}` : '';
    findings.refuse(
      `${cause}: no file has the ${property} ${quote(lost.text(property) ?? '')} of ${lost.label}${header}; ${TOGETHER}`,
    );
  }
}

/** Two hours of one grid in a folder would be read as a mixture of both. */
function refuseSecondVersion(objects: CimObject[], profile: Profile, findings: Findings): void {
  const property = profile === 'EQ' ? 'ConductingEquipment' : 'p';
  for (const object of objects) {
    const sources = object.statements
      .filter(({ values }) => values.has(property))
      .map(({ source }) => source);
    refuseTwoSources(
      sources.filter((source) => source.profiles.includes(profile) && !isBoundaryFile(source)),
      profile,
      object,
      findings,
    );
  }
}

/** Neighbours both solve their boundary, but no other node. */
function refuseSecondSolution(model: CimModel, findings: Findings): void {
  for (const node of model.all('TopologicalNode')) {
    const sources = node.referrers('SvVoltage', 'TopologicalNode').map(({ source }) => source);
    if (!isBoundary(node)) refuseTwoSources(sources, 'SV', node, findings);
  }
}

function refuseTwoSources(sources: Source[], profile: Profile, object: CimObject, findings: Findings): void {
  const other = sources.find((source) => source !== sources[0]);
  if (!other) return;
  const files = `${baseName(sources[0].file)} and ${baseName(other.file)}`;
  findings.refuse(`has the ${profile} profile twice: ${files} both describe ${object.label}; keep one`);
}
