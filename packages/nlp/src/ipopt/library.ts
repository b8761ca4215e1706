import { closeSync, existsSync, openSync } from 'node:fs';
import type { LibraryHandle } from 'koffi';
import { SolverUnavailableError } from '../checked-solver.js';

type Koffi = typeof import('koffi');
export type IpoptLibrary = ReturnType<typeof bind>;

// In a variable, so that a bundler leaves the native addon out.
const PACKAGE: string = 'koffi';

const LIBRARY_NAMES = [
  'libipopt.so.3',
  'libipopt.so.1',
  'libipopt.so',
  'libipopt.dylib',
  '/opt/homebrew/lib/libipopt.dylib',
];

/** Binds the C interface of the system's Ipopt, or of the library that VAR_IPOPT_LIBRARY names. */
export async function openIpopt(): Promise<IpoptLibrary> {
  const koffi: Koffi = await import(PACKAGE).catch(() => {
    throw new SolverUnavailableError('The ipopt solver needs the koffi package: run `npm install koffi`.');
  });
  const chosen = process.env.VAR_IPOPT_LIBRARY;
  for (const name of chosen ? [chosen] : LIBRARY_NAMES) {
    const library = attempt(() => koffi.load(name));
    if (library && attempt(() => library.symbol('IpoptSolve'))) return bind(koffi, library);
  }
  throw new SolverUnavailableError(
    `The ipopt solver needs ${chosen ?? 'libipopt'}: run \`apt install coinor-libipopt1v5\` or ` +
      '`brew install ipopt`, or set VAR_IPOPT_LIBRARY to its path.',
  );
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function bind(koffi: Koffi, library: LibraryHandle) {
  // BLAS threads only spin on matrices this sparse, and would make results depend on the machine.
  attempt(() => library.func('void openblas_set_num_threads(int)'))?.(1);
  const pointer = 'void *';
  // Bool is an int in 3.11 and a C bool from 3.14. Returning an int and reading one byte suits both.
  const callback = (...parameters: string[]) => koffi.pointer(koffi.proto('int', [...parameters, pointer]));
  const atPoint = ['int', pointer, 'bool'];
  const sparseMatrix = ['int', pointer, pointer, pointer];
  const setter = (name: string, type: string) => library.func(name, 'bool', [pointer, 'str', type]);
  const pointers = (count: number) => new Array<string>(count).fill(pointer);
  const flock = koffi.load(null).func('int flock(int, int)');
  return {
    koffi,
    callbackTypes: {
      objective: callback(...atPoint, pointer),
      constraints: callback(...atPoint, 'int', pointer),
      gradient: callback(...atPoint, pointer),
      jacobian: callback(...atPoint, 'int', ...sparseMatrix),
      hessian: callback(...atPoint, 'double', 'int', pointer, 'bool', ...sparseMatrix),
      iteration: callback('int', 'int', ...new Array<string>(8).fill('double'), 'int'),
    },
    create: library.func('CreateIpoptProblem', pointer, [
      ...['int', pointer, pointer, 'int', pointer, pointer, 'int', 'int', 'int'],
      ...pointers(5),
    ]),
    free: library.func('FreeIpoptProblem', 'void', [pointer]),
    setText: setter('AddIpoptStrOption', 'str'),
    setInteger: setter('AddIpoptIntOption', 'int'),
    setReal: setter('AddIpoptNumOption', 'double'),
    setIterationCallback: library.func('SetIntermediateCallback', 'bool', pointers(2)),
    solve: library.func('IpoptSolve', 'int', pointers(8)),
    exclusively: <T>(action: () => T) => underProcessLock(flock, action),
  };
}

/**
 * MUMPS keeps global state, so the threads of a process take turns. A file lock needs no memory shared
 * between them, and is released with its descriptor when a thread is terminated in mid-solve.
 */
function underProcessLock<T>(flock: (descriptor: number, operation: number) => number, action: () => T): T {
  const EXCLUSIVE = 2;
  const descriptor = openSync(existsSync('/proc/self') ? '/proc/self' : process.execPath, 'r');
  try {
    // A signal interrupts the wait.
    for (let tries = 0; flock(descriptor, EXCLUSIVE) !== 0; tries++)
      if (tries === 1000) throw new Error('Cannot take the lock that guards Ipopt');
    return action();
  } finally {
    closeSync(descriptor);
  }
}
