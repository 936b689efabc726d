import type { Rule } from '@answerwright/core';
import * as rules from './rules/index.js';

/** Every content rule. */
export const contentRules: readonly Rule[] = Object.values(rules);

export { articleSchema, changelogSchema } from './ready-schemas.js';
