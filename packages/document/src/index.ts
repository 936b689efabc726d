export { parseDocument, type ParseOptions } from './parse-document.js';
export { countWords } from './text/words.js';
