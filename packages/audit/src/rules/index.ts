export { anchorRemoved } from './anchor-removed.js';
export * from './discovery/index.js';
export { factLiteral } from './fact-literal.js';
export * from './links/index.js';
export { nextMetadata } from './next-metadata.js';
export * from './pages/index.js';
export { retrieval } from './retrieval.js';
