import type { Rule } from '@answerwright/core';
import { factMismatch } from './fact-mismatch.js';
import { factStale } from './fact-stale.js';

/** The rules that read the golden record. Each is silent without one. */
export const factRules: readonly Rule[] = [factMismatch, factStale];
