// For sibling packages only. Nothing here is promised to users. No parser is imported.
export { canonicalUnit, DURATIONS } from './quantities/units.js';
export { formatValue } from './record/format.js';
export { followRecord, isRecordFile, recordFiles, type RecordSource } from './record/load-record.js';
export { isDate, isList, isPublicEntity, isQuantity, valueOn } from './record/model.js';
export { locateInRecord, recordFromParts } from './record/parse-record.js';
export { readPart } from './record/parts.js';
export { dayOf } from './record/record.js';
export { recordJsonSchema } from './record/schema.js';
export { scanReferences } from './resolve/references.js';
export { type FactsOptions, factsTransformer, parserBeforeFacts } from './resolve/transformer.js';
export { declarationsOf, factTypes } from './record/declarations.js';
export { diffRecords, type FactChange } from './record/diff.js';
export { claimsIn, type PlacedClaim } from './claims/claims-in.js';
export { factRules } from './rules/index.js';
export { discover, type DiscoveredFact, type Discovery, type Place } from './discover/discover.js';
export { starterRecord } from './discover/starter.js';
export { correctionOf } from './page/corrections.js';
export { PRICE_RECORD } from './rules/examples.js';
