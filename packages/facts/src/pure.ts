// Everything that needs no file system, for browsers and edge runtimes.
export type { Claim, Verdict } from './claims/claim.js';
export type { Brand, Competitor, DatedValue, Entity, Fact, FactValue, Quantity, Relation } from './record/model.js';
export { parseRecord } from './record/parse-record.js';
export type { FactPath, FactTypes, GoldenRecord, Moment } from './record/record.js';
export { resolveFacts, type ResolveOptions } from './resolve/references.js';
export { checkClaims, type CheckClaimsOptions } from './claims/check-claims.js';
