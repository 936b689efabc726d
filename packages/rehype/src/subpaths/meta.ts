export { rehypeMeta as default } from '../rehype-meta.js';
