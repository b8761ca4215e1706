/** An error as data. Structured cloning alone would lose its name and fields such as `code`. */
export interface ErrorRecord {
  name: string;
  message: string;
  stack?: string;
}

export function toError(record: ErrorRecord): Error {
  return Object.assign(new Error(record.message), record);
}

export function toRecord(thrown: unknown): ErrorRecord {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  return { ...error, name: error.name, message: error.message, stack: error.stack };
}
