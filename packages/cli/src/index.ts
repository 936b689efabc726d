export { type Config, defineConfig, defineRule, type Finding, type Rule, UsageError } from '@answerwright/core';
export type { Report } from '@answerwright/report';
export { type AskResult, ask, type AskOptions } from './ask.js';
export { check, type CheckOptions } from './check.js';
