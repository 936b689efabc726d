// For sibling packages that must load without a file system. Nothing here is promised to users.
export { claimsIn } from './claims/claims-in.js';
export { isCommonWord, isInDictionary } from './claims/common-words.js';
export { namesOf } from './page/names.js';
export { formatValue } from './record/format.js';
export { isDate, isList, isPublicEntity, isQuantity, valueOn } from './record/model.js';
export { dayOf } from './record/record.js';
export { scanReferences } from './resolve/references.js';
