import { contentRules } from '@answerwright/content';
import type { Rule } from '@answerwright/core';
import { structuredDataRules } from '@answerwright/validate/internal';
import * as auditRules from './rules/index.js';

/** Every rule of every package. Each host knows them all, so that one config serves every host. */
export const builtInRules: readonly Rule[] = [...contentRules, ...structuredDataRules, ...Object.values(auditRules)];
