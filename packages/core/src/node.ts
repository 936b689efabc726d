// For sibling packages only: the parts of `core` that need Node.
export { relativePath } from './paths.js';
export { lintVFile, rereadIfGarbled } from './vfile.js';
