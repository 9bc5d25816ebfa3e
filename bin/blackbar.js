#!/usr/bin/env node
// Apart from the build, so that a package manager can link the command before that has run.
import '../dist/cli.js';
