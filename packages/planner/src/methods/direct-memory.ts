import { totalmem } from 'node:os';
import { InputError, type Study } from '@var/model';
import type { SolverName } from '@var/nlp';
import { SETTINGS } from '../settings.js';

/** WebAssembly addresses 32 bits. */
const WASM_BYTES = 2 ** 31;
const GIGABYTE = 2 ** 30;

/** Refuses a study whose single NLP would not fit, before any of it is built. */
export function checkDirectFits(
  { network, states, points }: Study,
  solver: SolverName,
  memoryBytes = machineMemory(),
): void {
  const tuples = states.length * points.length;
  const needed =
    tuples * (network.buses.length + network.branches.length) * SETTINGS.direct.bytesPerElement[solver];
  const available = solver === 'ipopt-wasm' ? Math.min(memoryBytes, WASM_BYTES) : memoryBytes;
  if (needed <= available) return;
  const inGigabytes = (bytes: number) => `${(bytes / GIGABYTE).toFixed(1)} GB`;
  throw new InputError({
    message:
      `The direct method would need about ${inGigabytes(needed)} of memory for ${tuples.toLocaleString('en')} tuples of ` +
      `${network.buses.length.toLocaleString('en')} buses on ${solver}, and ${inGigabytes(available)} is available. ` +
      'Use the decomposed method, or keep fewer scenarios, periods or contingencies.',
  });
}

function machineMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}
