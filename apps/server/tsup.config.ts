import { library } from '../../tsup.base.js';
import { embeddedFiles } from './build/embedded-files.js';

export default { ...library, define: embeddedFiles() };
