import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, type Fault, InputError, readBytes, withTableFile } from '@var/text';
import { LIMITS } from '../limits.js';
import { hasPlan, type Plan } from '../plan.js';
import { resolveStudy, stageNames } from '../stages/resolve.js';
import type { StudySource } from '../stages/source.js';
import type { Candidate, Study } from '../study.js';
import { parsePlan } from './parse-plan.js';
import { readSettings } from './read-settings.js';
import { PLAN_FILE, resultFolder, SETTINGS_FILE } from './result-folder.js';
import { SETTING_COLUMNS } from './setting-names.js';
import { type SettingsSurvey, surveySettings } from './survey-settings.js';
import type { PlanFiles } from './write-plan.js';

const siteKey = (type: string, bus: number | string) => `${type} at bus ${bus}`;

/** Where the planner chose the sites, the candidates are the plan's assets and the banks that it switches. */
function chosenCandidates(
  { network, autoCandidates }: Study,
  plan: Plan,
  switched: SettingsSurvey['switched'] = [],
): Candidate[] {
  const sites = new Map([...plan.assets, ...switched].map((site) => [siteKey(site.type, site.bus), site]));
  const busOf = new Map(network.buses.map(({ id }, bus) => [id, bus]));
  return [...sites.values()].flatMap((site) => {
    const [offer, bus] = [autoCandidates?.types.find(({ type }) => type === site.type), busOf.get(site.bus)];
    return offer && bus !== undefined ? [{ ...offer, bus, minSize: 0, required: false }] : [];
  });
}

function readSizes({ network, candidates }: Study, plan: Plan, file: string): Float64Array {
  const candidateOf = new Map(
    candidates.map(({ type, bus }, index) => [siteKey(type, network.buses[bus].id), index]),
  );
  const [sizes, seen, faults] = [new Float64Array(candidates.length), new Set<string>(), [] as Fault[]];
  plan.assets.forEach(({ type, bus, sizeMvar }, index) => {
    const [site, key] = [siteKey(type, bus), `assets[${index}]`];
    const candidate = candidateOf.get(site);
    if (seen.has(site)) faults.push({ file, key, message: `the ${site} is listed twice` });
    else if (candidate !== undefined) sizes[candidate] = sizeMvar / network.baseMva;
    else if (sizeMvar !== 0)
      faults.push({ file, key, message: `the ${site} is not a candidate of the study` });
    seen.add(site);
  });
  if (faults.length > 0) throw new InputError(faults);
  return sizes;
}

/**
 * Reads a stored plan against its study, at the plan's stage unless `stage` names another. Sizes and settings
 * come back as they stand, within range or not. `warnings` name the rows that the study has no use for.
 */
export async function readPlanFiles(
  folder: string,
  source: StudySource,
  { stage }: { stage?: string } = {},
): Promise<PlanFiles & { warnings: Fault[] }> {
  const [planFile, settingsFile] = [PLAN_FILE, SETTINGS_FILE].map((name) => join(resultFolder(folder), name));
  const plan = parsePlan(decodeText(await readBytes(planFile, LIMITS.fileBytes), planFile), planFile);
  const staged = resolveStudy(source, {
    stage: stage ?? (stageNames(source).length > 0 ? plan.stage : undefined),
  });
  const needsSettings = hasPlan(plan);
  async function complete(survey?: SettingsSurvey) {
    const study = staged.autoCandidates
      ? { ...staged, candidates: chosenCandidates(staged, plan, survey?.switched) }
      : staged;
    const sizes = readSizes(study, plan, planFile);
    if (!survey || (survey.isEmpty && !needsSettings))
      return { study, plan, sizes, settings: [], warnings: [] };
    return { study, plan, sizes, ...(await readSettings(study, sizes, survey)) };
  }
  if (!needsSettings && !existsSync(settingsFile)) return complete();
  return withTableFile(settingsFile, SETTING_COLUMNS, async (table) => complete(await surveySettings(table)));
}
