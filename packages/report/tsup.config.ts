import { library } from '../../tsup.base.js';
import { pageScriptConstants } from './build/page-script.js';

export default { ...library, define: pageScriptConstants() };
