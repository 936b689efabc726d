export { rehypeJsonLd as default } from '../rehype-json-ld.js';
