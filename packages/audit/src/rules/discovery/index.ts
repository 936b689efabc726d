export { aiCrawlerAccess } from './ai-crawler-access.js';
export { llmsTxt } from './llms-txt.js';
export { robotsTxt } from './robots-txt.js';
export { sitemapInvalid } from './sitemap-invalid.js';
export { sitemapMismatch } from './sitemap-mismatch.js';
