import { SOLVER_NAMES } from '@var/nlp';
import { Option } from 'commander';

export const solverOption = () =>
  new Option('--solver <name>', 'the NLP solver').choices(SOLVER_NAMES).default(SOLVER_NAMES[0]);
