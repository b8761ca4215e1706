import base from '../../vitest.base.js';
import { pageScriptConstants } from './build/page-script.js';

export default { ...base, define: pageScriptConstants() };
