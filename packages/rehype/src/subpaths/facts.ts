export { rehypeFacts as default } from '../rehype-facts.js';
