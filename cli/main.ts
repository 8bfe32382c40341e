#!/usr/bin/env node
/** The `glassbox` command. docs/command-line.md is the reference. */

import { launch } from './launch.ts';

// Loaded late, so that a process that only launches another does no more than that.
launch(() => import('./dispatch.ts'));
