export { fromHast } from '../html/build.js';
export { fastHtmlTree } from './fast-html/index.js';
