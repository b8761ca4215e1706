/** A double holds 15 digits for certain. Those beyond are the noise of a change of units. */
export function decimal(value: number): string {
  return String(Number(value.toPrecision(15)));
}

/** A user's text, which cannot end its line or its comment. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
}
