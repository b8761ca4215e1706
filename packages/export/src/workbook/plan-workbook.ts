import type { PlanFiles } from '@var/model';
import { assumptionsOf, Wording } from '@var/report/words';
import writeWorkbook from 'write-excel-file/node';
import { assetSheet, bindingSheet, causeSheet, settingSheet } from './plan-sheets.js';
import { sheet } from './sheet.js';

/** A plan as an Excel workbook. It has values only, and no formulas. */
export function planWorkbook(stored: PlanFiles): Promise<Uint8Array> {
  const { plan, study } = stored;
  const words = new Wording(study, plan.assets);
  return writeWorkbook([
    assetSheet(stored, words),
    bindingSheet(stored, words),
    causeSheet('Exceptions', plan.exceptions ?? [], stored, words),
    ...(plan.causes ? [causeSheet('Causes', plan.causes, stored, words)] : []),
    settingSheet(stored, words),
    sheet('Assumptions', assumptionsOf(plan, words), [
      ['Subject', ([subject]) => subject],
      ['Assumption', ([, statement]) => statement],
    ]),
  ]).toBuffer();
}
