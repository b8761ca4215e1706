import { library } from '../../tsup.base.js';
import { pageScriptConstants } from './build/page-script.js';

export default {
  ...library,
  entry: { index: 'src/index.ts', words: 'src/words/index.ts' },
  define: pageScriptConstants(),
};
