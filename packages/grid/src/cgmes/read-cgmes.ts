import type { Fault } from '@var/text';
import type { Grid } from '../grid.js';
import { Findings } from '../reading/findings.js';
import { assignBusTypes } from './bus-types.js';
import { readBuses } from './buses.js';
import { CgmesCase } from './cgmes-case.js';
import { warnOfUnreadClasses } from './classes.js';
import { checkCompleteness } from './completeness.js';
import { locateBuses } from './coordinates.js';
import { readConverters } from './equipment/converters.js';
import { readGenerators } from './equipment/generators.js';
import { readFixedInjections } from './equipment/injections.js';
import { readLines, readSwitches } from './equipment/lines.js';
import { readLoads } from './equipment/loads.js';
import { readShunts } from './equipment/shunts.js';
import { readTransformers } from './equipment/transformers.js';
import type { ModelFile } from './files/documents.js';
import { loadModel } from './files/load-model.js';
import { settleNames } from './names.js';
import { fillStartVoltages } from './start-voltages.js';

/** Reads a CGMES model from its XML files and zips. `name` is what messages call the whole. */
export async function readCgmes(
  files: ModelFile[],
  name: string,
): Promise<{ grid: Grid; warnings: Fault[] }> {
  const findings = new Findings(name);
  const model = await loadModel(files, name, findings);
  checkCompleteness(model, findings);
  warnOfUnreadClasses(model, findings);

  const cgmes = new CgmesCase(model, findings);
  readBuses(cgmes);
  locateBuses(cgmes);
  readLines(cgmes);
  readSwitches(cgmes);
  readTransformers(cgmes);
  fillStartVoltages(cgmes);
  readShunts(cgmes);
  readLoads(cgmes);
  readFixedInjections(cgmes);
  const units = readGenerators(cgmes);
  readConverters(cgmes);
  assignBusTypes(cgmes, units);

  const { grid } = cgmes.draft;
  if (grid.buses.length === 0) findings.refuse('the grid has no buses');
  settleNames(cgmes);
  return { grid, warnings: findings.warnings };
}
