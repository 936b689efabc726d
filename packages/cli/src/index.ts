export { type Config, defineConfig, defineRule, type Finding, type Rule, UsageError } from '@answerwright/core';
export type { Report } from '@answerwright/report';
export { check, type CheckOptions } from './check.js';
