/** Text that YAML reads back as it is. */
export function scalar(value: string | number): string {
  const isPlain = typeof value === 'number' || /^\d+-\d+-\w+$|^[\w./-]+\.(?:m|raw|con)$/i.test(value);
  return isPlain ? String(value) : JSON.stringify(value);
}
