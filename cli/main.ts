#!/usr/bin/env node
/** The `glassbox` command. docs/command-line.md is the reference. */

import { dispatch } from './dispatch.ts';
import { launch } from './launch.ts';

launch(dispatch);
