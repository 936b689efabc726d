export type { FeatureResult, ItemResult } from './features/eligibility.js';
export type { IssueCode } from './problem.js';
export { type Issue, validate, type ValidateOptions, type Validation } from './validate.js';
