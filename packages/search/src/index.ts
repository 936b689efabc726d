export { createIndex } from './create-index.js';
export { type Embed, type HybridIndex, withEmbeddings } from './hybrid.js';
export type { RelatedPage } from './page-terms.js';
export type { Hit, PassageIndex } from './passage-index.js';
export { type Passage, type PassageOptions, passagesOf } from './passages.js';
