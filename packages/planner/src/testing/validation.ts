import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineStudy, type StudySource } from '@var/model';
import { type PlanOptions, planStudy } from '../plan-study.js';
import type { PlanResult } from '../result/plan-result.js';

type Changes = Record<string, unknown>;

export const VALIDATION = fileURLToPath(new URL('../../validation', import.meta.url));
export const SET_ASIDE = { incurable: 'set-aside' };
/** Selects the linear master, and changes no limit. */
export const LINEAR = { limits: { voltageDeviation: 1 } };

/** The study of a validation folder, with some keys merged in. */
export function validationStudy(
  name: string,
  changes: Changes = {},
  more: Record<string, string> = {},
): Promise<StudySource> {
  const folder = `${VALIDATION}/${name}`;
  const files = readdirSync(folder).map((file) => [file, readFileSync(`${folder}/${file}`, 'utf8')]);
  return defineStudy(
    { version: 1, extends: 'study.yaml', ...changes },
    { ...Object.fromEntries(files), ...more },
  );
}

export async function planCase(
  name: string,
  changes: Changes = {},
  options: PlanOptions = {},
): Promise<PlanResult> {
  return planStudy(await validationStudy(name, changes), { workers: 1, ...options });
}
