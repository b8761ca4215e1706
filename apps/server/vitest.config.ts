import base from '../../vitest.base.js';
import { embeddedFiles } from './build/embedded-files.js';

export default { ...base, define: embeddedFiles() };
