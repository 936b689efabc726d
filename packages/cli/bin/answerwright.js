#!/usr/bin/env node
import { launch } from '../dist/launch/launch.js';

await launch(process.argv);
