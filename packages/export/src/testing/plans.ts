import type { Grid } from '@var/grid';
import {
  defineStudy,
  listControls,
  type Plan,
  type PlanFiles,
  resolveStudy,
  type StudyDocument,
} from '@var/model';
import { initialSettings } from '@var/powerflow';
import { VALLEY_FILES, valleyStudy } from '@var/testing';
import { type ExportOptions, exportCases } from '../cases/export-cases.js';

export interface Stored extends PlanFiles {
  grid: Grid;
}

/**
 * A plan that nobody has optimised: each candidate has 30 Mvar, each bank is two thirds on, and the shunts, taps
 * and plants stand off the grid file's values. It is bound by the loss of the study's first contingency, last of all points.
 */
export async function madeUpPlan(
  document: Record<string, unknown> = valleyStudy(),
  files: Record<string, string> = VALLEY_FILES,
): Promise<Stored> {
  const source = await defineStudy(document as StudyDocument, files);
  const study = resolveStudy(source);
  const sizes = new Float64Array(study.candidates.length).fill(0.3);
  const moved: Record<string, number> = {
    capacitor: 0.2,
    reactor: 0.2,
    shunt: 0.15,
    tap: 0.98,
    'renewable-q': 0.05,
  };
  const initial = initialSettings(study);
  const normal = Float64Array.from(listControls(study), ({ kind }, place) => moved[kind] ?? initial[place]);
  const { buses } = study.network;
  const { scenario, period } = study.points[study.points.length - 1];
  const assets = study.candidates.map(({ bus, type }) => ({
    bus: buses[bus].id,
    type,
    sizeMvar: 30,
    cost: 240,
  }));
  const contingency = study.states[1]?.name ?? '';
  const limit = { limit: 'voltage', side: 'min', element: String(buses[1].id), bus: buses[1].id } as const;
  const plan: Plan = {
    version: 1,
    status: 'secure',
    study: study.name,
    cost: 240 * assets.length,
    assets,
    tuples: { total: 1, verified: 1, modelled: 1 },
    binding: [{ scenario, period, contingency, ...limit, price: 1500, sets: [] }],
    waived: [],
    islanding: [],
    iterations: [],
    method: 'decomposed',
    solver: 'builtin',
    timingsSeconds: { total: 0 },
    inputs: source.inputs,
  };
  return {
    grid: source.grid as Grid,
    study,
    plan,
    sizes,
    settings: study.points.map(() => ({ normal, moves: [] })),
  };
}

export async function exported(stored: Stored, options: Omit<ExportOptions, 'write'> = {}) {
  const texts: Record<string, string> = {};
  const write = (name: string, text: string) => {
    texts[name] = text;
  };
  return { ...(await exportCases(stored.grid, stored, { ...options, write })), texts };
}
