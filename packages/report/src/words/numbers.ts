/** With commas between thousands and a true minus. `Intl` would take longer to load than a report takes to write. */
export function fixed(value: number, places = 0): string {
  const digits = Math.abs(value).toFixed(places);
  const sign = value < 0 && Number(digits) > 0 ? '−' : '';
  return sign + digits.replace(/^\d+/, (whole) => whole.replace(/(?<=\d)(?=(\d{3})+$)/g, ','));
}

/** With more places where those given would make something look like nothing. */
export function visible(value: number, places: number): string {
  const needed = value === 0 ? 0 : Math.ceil(-Math.log10(Math.abs(value)));
  return fixed(value, Math.min(Math.max(places, needed), places + 3));
}

export const money = (cost: number): string => visible(cost, 2);

export const mvar = (value: number): string => `${visible(value, 1)}\u00a0Mvar`;

/** A part that is neither none nor all never reads as 0 % or 100 %. */
export function percent(share: number): string {
  if (share > 0 && share < 0.005) return '<\u00a01\u00a0%';
  return share >= 0.995 && share < 0.9999 ? '>\u00a099\u00a0%' : `${fixed(100 * share)}\u00a0%`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${fixed(count)} ${count === 1 ? one : many}`;
}

/** Shortens a number for a chart's data; null where there is none. */
export function rounded(value: number, places: number): number | null {
  return Number.isFinite(value) ? Math.round(value * 10 ** places) / 10 ** places : null;
}
