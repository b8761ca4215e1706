import { defineStudy, type StudySource } from '@var/model';
import { VALLEY_FILES, valleyStudy } from '@var/testing';
import { type PlanOptions, planStudy } from '../plan-study.js';
import type { PlanResult } from '../result/plan-result.js';

type Changes = Record<string, unknown>;

export function valley(changes: Changes = {}, files: Record<string, string> = {}): Promise<StudySource> {
  return defineStudy(valleyStudy(changes), { ...VALLEY_FILES, ...files });
}

export async function planValley(changes: Changes = {}, options: PlanOptions = {}): Promise<PlanResult> {
  return planStudy(await valley(changes), { workers: 1, ...options });
}

export function offer(bus: number, type: string, changes: Changes = {}): Changes {
  return { bus, type, costPerMvar: 8, maxMvar: 200, ...changes };
}
