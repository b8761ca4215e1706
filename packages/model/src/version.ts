/** The refusal of a file whose format is newer than the one we know, if it is. */
export function newerVersion(kind: string, version: unknown, known: number): string | undefined {
  if (typeof version !== 'number' || !(version > known)) return undefined;
  return `this ${kind} is of version ${version}, and this release of var reads version ${known}; use a newer release`;
}
