// For sibling packages only. Nothing here is promised to users. Importing this does not load MiniSearch.
export { createIndexLazily } from './create-index-lazily.js';
export { assertTop } from './passage-index.js';
export { passagesOf, trailOf } from './passages.js';
export { fold } from './tokens.js';
