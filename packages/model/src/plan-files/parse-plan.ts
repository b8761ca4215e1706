import { decode, InputError, lineAt, withoutPasteMarks } from '@var/text';
import { ASSET_TYPES } from '../assets.js';
import { type Asset, hasPlan, LIMIT_KINDS, type Plan } from '../plan.js';
import { MODEL_SETTINGS } from '../settings.js';
import { isMap } from '../study-files/key-path.js';
import { newerVersion } from '../version.js';

const PLAN_VERSION = 1;
const STATUSES: readonly unknown[] = ['secure', 'screened', 'partial', 'infeasible', 'not-converged'];

/** Notes that the value at `key` must be `what`, unless `holds`. */
type Expect = (holds: boolean, key: string, what: string) => void;

/** A string, which is kept, or what editing by hand leaves: a comment, or a comma after the last item. */
const EDITING_MARKS = /("(?:[^"\\\n]|\\.)*"?)|\/\/[^\n]*|,(?=\s*[\]}])/g;

function parseJson(text: string, file: string): unknown {
  const pasted = () => withoutPasteMarks(text).replace(EDITING_MARKS, (_, string = '') => string);
  try {
    return JSON.parse(text);
  } catch {
    try {
      return JSON.parse(pasted());
    } catch (error) {
      const { message } = error as Error;
      const [cause, position] = message.split(/ (?:in JSON )?at position /);
      const line = position ? lineAt(pasted(), Number.parseInt(position, 10)) : undefined;
      throw new InputError({
        file,
        line,
        message: text.trim()
          ? `is not valid JSON: ${cause.replace(/\s+/g, ' ').replace(' is not valid JSON', '')}`
          : 'is empty',
      });
    }
  }
}

function readAsset(asset: unknown, key: string, expect: Expect): Asset {
  expect(isMap(asset), key, 'a map with bus, type and sizeMvar');
  if (!isMap(asset)) return asset as Asset;
  const { bus, type, sizeMvar, cost = 0 } = asset;
  expect(Number.isInteger(bus), `${key}.bus`, 'a bus number');
  expect(
    ASSET_TYPES.some((known) => known === type),
    `${key}.type`,
    `one of ${ASSET_TYPES.join(', ')}`,
  );
  expect(Number.isFinite(sizeMvar), `${key}.sizeMvar`, 'a number');
  expect(Number.isFinite(cost), `${key}.cost`, 'a number');
  return { ...asset, cost } as Asset;
}

/** A verification excuses by contingency and kind of limit, so these two must be readable. */
function checkExceptions(exceptions: unknown, expect: Expect): void {
  expect(Array.isArray(exceptions), 'exceptions', 'a list, since the status is partial');
  if (!Array.isArray(exceptions)) return;
  exceptions.forEach((exception: unknown, index) => {
    const key = `exceptions[${index}]`;
    expect(isMap(exception), key, 'a map with contingency and limit');
    if (!isMap(exception)) return;
    const { contingency, limit } = exception;
    expect(
      typeof contingency === 'string',
      `${key}.contingency`,
      'a name in quotes, or "" for normal operation',
    );
    expect(
      LIMIT_KINDS.some((known) => known === limit),
      `${key}.limit`,
      `one of ${LIMIT_KINDS.join(', ')}`,
    );
  });
}

function checkScreening(screening: unknown, expect: Expect): void {
  expect(isMap(screening), 'screening', 'a map with audited, misses and band');
  if (!isMap(screening)) return;
  for (const key of ['audited', 'misses', 'band'])
    expect(Number.isFinite(screening[key]), `screening.${key}`, 'a number');
}

/** What a plan tells beyond its assets. Another writer may leave these out, or give them its own shape. */
function details(data: Record<string, unknown>) {
  const list = (value: unknown) => (Array.isArray(value) && value.every(isMap) ? value : []);
  const text = (value: unknown, otherwise: string) => (typeof value === 'string' ? value : otherwise);
  const { tuples, timingsSeconds } = data;
  return {
    study: text(data.study, ''),
    tuples: { total: 0, verified: 0, modelled: 0, ...(isMap(tuples) && tuples) },
    binding: list(data.binding),
    waived: list(data.waived),
    islanding: list(data.islanding),
    iterations: list(data.iterations),
    method: text(data.method, 'decomposed'),
    solver: text(data.solver, ''),
    timingsSeconds: isMap(timingsSeconds) ? timingsSeconds : {},
    inputs: list(data.inputs),
    ...(data.warnings !== undefined && { warnings: list(data.warnings) }),
  };
}

/** Reads a plan.json, checking what a verification rests on: version, status, stage, cost, assets, exceptions and screening. */
export function parsePlan(text: string, fileName: string): Plan {
  const file = fileName;
  const data = parseJson(decode(text, file).text, file);
  if (!isMap(data))
    throw new InputError({
      file,
      message: 'is not a plan: that is a map with version, status, cost and assets',
    });
  const refusal = newerVersion('plan', data.version, PLAN_VERSION);
  if (refusal) throw new InputError({ file, key: 'version', message: refusal });

  const faults: { file: string; key: string; message: string }[] = [];
  const expect: Expect = (holds, key, what) => {
    if (!holds && faults.length < MODEL_SETTINGS.maxPlanFaults)
      faults.push({ file, key, message: `must be ${what}` });
  };
  const { stage, exceptions, ...rest } = data;
  const isPartial = data.status === 'partial';
  // A result without a plan may have nothing to say of assets.
  const [cost, listed] = hasPlan(data as Pick<Plan, 'status'>)
    ? [data.cost, data.assets]
    : [data.cost ?? 0, data.assets ?? []];
  expect(data.version === PLAN_VERSION, 'version', String(PLAN_VERSION));
  expect(STATUSES.includes(data.status), 'status', `one of ${STATUSES.join(', ')}`);
  expect(typeof (stage ?? '') === 'string', 'stage', "a stage's name, in quotes");
  expect(Number.isFinite(cost), 'cost', 'a number');
  expect(Array.isArray(listed), 'assets', 'a list');
  const assets = Array.isArray(listed)
    ? listed.map((asset, index) => readAsset(asset, `assets[${index}]`, expect))
    : [];
  if (isPartial) checkExceptions(exceptions, expect);
  if (data.screening !== undefined) checkScreening(data.screening, expect);
  if (faults.length > 0) throw new InputError(faults);
  return {
    ...rest,
    ...(stage ? { stage } : {}),
    cost,
    assets,
    ...(isPartial && { exceptions }),
    ...details(data),
  } as unknown as Plan;
}
