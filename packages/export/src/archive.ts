import { strToU8, type Zippable, zipSync } from 'fflate';

/** Any date would do. A fixed one gives the same bytes for the same files. */
const MODIFIED = new Date(2000, 0, 1);

/** Collects files into one zip. */
export class Archive {
  private readonly files: Zippable = {};

  readonly add = (name: string, data: string | Uint8Array): void => {
    this.files[name] = typeof data === 'string' ? strToU8(data) : data;
  };

  bytes(): Uint8Array {
    return zipSync(this.files, { mtime: MODIFIED });
  }
}
