export { remarkPageData as default } from '../remark-page-data.js';
