export { remarkFacts as default } from '../remark-facts.js';
