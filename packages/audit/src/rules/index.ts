export { nextMetadata } from './next-metadata.js';
