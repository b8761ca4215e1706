/** One thing wrong with, or worth a warning about, what a user gave us. */
export interface Fault {
  message: string;
  file?: string;
  line?: number;
  /** A path into the file's data, such as `items[2].name`. */
  key?: string;
}

/** `file:line: key: message`, leaving out what is unknown. */
export function formatFault({ file, line, key, message }: Fault): string {
  const place = file && line ? `${file}:${line}` : (file ?? (line && `line ${line}`));
  return [place, key, message].filter(Boolean).join(': ');
}

/** Bad input, as opposed to a fault of ours. It carries every fault found. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly faults: Fault[];

  constructor(faults: Fault | Fault[]) {
    const list = [faults].flat();
    super(list.map(formatFault).join('\n'));
    this.faults = list;
  }
}
