import type { Network } from '@var/model';
import type { Paragraph } from '../terminal/result.js';
import { table } from './layout.js';
import { Names } from './names.js';
import { decimal } from './numbers.js';

interface Flow {
  buses: { bus: number; vm: number; vaDeg: number }[];
  generators: { generator: string; pMw: number; qMvar: number; atLimit?: string }[];
}

/** The voltages and outputs of a solved power flow or OPF. */
export function summariseFlow({ buses, generators }: Flow, network: Network): Paragraph[] {
  const names = new Names(network);
  return [
    table('Buses', buses, [
      ['Bus', ({ bus }) => names.bus(bus)],
      ['Voltage p.u.', ({ vm }) => decimal(vm, 5), 'right'],
      ['Angle deg', ({ vaDeg }) => decimal(vaDeg, 3), 'right'],
    ]),
    table('Generators', generators, [
      ['Unit', ({ generator }) => names.generator(generator)],
      ['MW', ({ pMw }) => decimal(pMw, 2), 'right'],
      ['Mvar', ({ qMvar }) => decimal(qMvar, 2), 'right'],
      ['', ({ atLimit }) => (atLimit ? `at Q${atLimit}` : '')],
    ]),
  ];
}
