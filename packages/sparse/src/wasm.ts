/** Node's types leave this to those of the browser. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const PAGE_BYTES = 2 ** 16;
const MOST_PAGES = 2 ** 16 - 1;
const CACHE_LINE_BYTES = 64;

/** Makes instances of a module, which is compiled when the first is needed. */
export function moduleOf<Routines>(base64: string): (imports: object) => Routines {
  let compiled: object | undefined;
  return (imports) => {
    compiled ??= new WebAssembly.Module(Buffer.from(base64, 'base64'));
    return new WebAssembly.Instance(compiled, imports).exports as Routines;
  };
}

/** `reserve` gives each array its address, and `allocate` then makes a memory that holds them all. */
export function planMemory() {
  let end = 0;
  return {
    reserve(bytes: number): number {
      const start = end;
      end += Math.ceil(bytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
      return start;
    },
    allocate: () => allocate(end),
  };
}

function allocate(bytes: number): { buffer: ArrayBuffer } {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  if (pages > MOST_PAGES) throw new RangeError('The factor would exceed 4 GB');
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (cause) {
    // Node reserves gigabytes of address space around even the smallest memory, in place of bounds checks.
    throw new RangeError(
      `No memory for a factor of ${Math.ceil(bytes / 1e6)} MB. ` +
        'Under `ulimit -v`, set NODE_OPTIONS=--disable-wasm-trap-handler.',
      { cause },
    );
  }
}
