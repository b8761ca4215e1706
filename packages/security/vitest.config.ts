import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.js';

// No test changes a module, and loading the solvers anew for each file would take longer than the tests.
export default mergeConfig(base, { test: { isolate: false } });
