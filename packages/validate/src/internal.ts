// For sibling packages only. Nothing here is promised to users. No parser is imported.
import type { Rule } from '@answerwright/core';
import * as rules from './rules/index.js';

export const structuredDataRules: readonly Rule[] = Object.values(rules);

export { analyse } from './analysis.js';
export { COMPUTED, readJsonLd } from './extract/json-ld.js';
export { isSchemaOrg } from './extract/context.js';
export { describe as describeProblem } from './problem.js';
