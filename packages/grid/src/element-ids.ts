/** A branch's id in one spelling for both directions, with its circuit. */
export function branchKey(reference: string): string {
  const [from, to = '', ...circuit] = idParts(reference);
  return [...[from, to].sort(), circuit.join('-') || '1'].join('-');
}

/** A generator's id, or a bare bus number, in one spelling. */
export function generatorKey(reference: string): string {
  return idParts(reference).join('-');
}

function idParts(reference: string): string[] {
  return reference
    .toUpperCase()
    .split(/[-–]/)
    .map((part) => part.trim().replace(/^(\d+)\.0+$/, '$1'));
}
