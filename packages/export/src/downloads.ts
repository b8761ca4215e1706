import type { Grid } from '@var/grid';
import { clamp, hasPlan, type PlanFiles, WORKBOOK_FILE } from '@var/model';
import type { Download } from '@var/report';
import { counted } from '@var/text';
import { Archive } from './archive.js';
import { bindingTuples } from './cases/choose-tuples.js';
import { exportCases } from './cases/export-cases.js';
import { SETTINGS } from './settings.js';

/** What a report offers: the plan's workbook, and as many of its binding cases as keep the report light. */
export async function planDownloads(
  grid: Grid,
  stored: PlanFiles,
  workbook: Uint8Array,
  onNotice?: (message: string) => void,
): Promise<Download[]> {
  const downloads: Download[] = [
    {
      name: WORKBOOK_FILE,
      mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
      data: workbook,
      description: 'The assets, binding limits, exceptions, settings and assumptions, as a workbook.',
    },
  ];
  const { cases: mostCases, buses, busesOfOneCase } = SETTINGS.report;
  if (!hasPlan(stored.plan) || grid.buses.length > busesOfOneCase) return downloads;

  const archive = new Archive();
  const most = clamp(Math.floor(buses / grid.buses.length), 1, mostCases);
  // A plan that took hours must not lose its report to a grid that cannot be written.
  const { cases } = await exportCases(grid, stored, { most, write: archive.add }).catch((error: Error) => {
    onNotice?.(`The report offers no solved cases: ${error.message}`);
    return { cases: [] };
  });
  if (cases.length === 0) return downloads;
  const binding = stored.plan.binding.length > 0 && bindingTuples(stored.study, stored.plan).length;
  const which = !binding
    ? 'The hour of highest load'
    : `${cases.length < binding ? `The dearest ${cases.length} of the` : 'The'} ${counted(binding, 'binding case')}`;
  const description = `${which}, solved, for MATPOWER and PSS/E, with the outage list.`;
  return [
    ...downloads,
    { name: 'cases.zip', mediaType: 'application/zip', data: archive.bytes(), description },
  ];
}
