import { contentRules } from '@answerwright/content';
import type { Rule } from '@answerwright/core';

export const builtInRules: readonly Rule[] = contentRules;
