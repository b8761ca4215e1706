/** The way to a value in a study: keys of maps and places in lists. */
export type KeyPath = readonly (string | number)[];

/** `candidates[2].bus`. */
export function formatKey(path: KeyPath): string | undefined {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step.slice(0, 60)}`));
  return steps.join('').replace(/^\./, '') || undefined;
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(root: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>(
    (value, step) => (value as Record<string | number, unknown> | undefined)?.[step],
    root,
  );
}
