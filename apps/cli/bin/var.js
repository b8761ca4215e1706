#!/usr/bin/env node
// Package managers link a bin when they install, which in a fresh checkout is before dist exists.
import '../dist/main.js';
