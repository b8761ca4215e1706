/** 12,345.68, the same in every locale. */
export function decimal(value: number, places = 0): string {
  const [whole, fraction] = Math.abs(value).toFixed(places).split('.');
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
  return value < 0 && /[1-9I]/.test(digits) ? `-${digits}` : digits;
}

/** A violation in p.u., which must not read as 0 however small it is. */
export function perUnit(value: number): string {
  return value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(1) : decimal(value, 4);
}

/** "1 tuple", "8,160 tuples". */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${decimal(number)} ${number === 1 ? noun : plural}`;
}
