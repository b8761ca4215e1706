import type { Control, Study } from '@var/model';

/** The bus at which a control acts; a tap's from bus. */
export function busOfControl(study: Study, { kind, index }: Control): number {
  switch (kind) {
    case 'voltage':
      return index;
    case 'generator-q':
      return study.network.generators[index].bus;
    case 'shunt':
      return study.shunts[index].bus;
    case 'tap':
      return study.network.branches[study.taps[index].branches[0]].from;
    case 'renewable-q':
      return study.renewables[index].bus;
    default:
      return study.candidates[index].bus;
  }
}
