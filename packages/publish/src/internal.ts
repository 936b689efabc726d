// For sibling packages only. Nothing here is promised to users.
export { readSitePage } from './discovery/read-site-page.js';
export { secretsOf } from './secrets.js';
export { MAX_URL_LENGTH } from './discovery/sitemaps.js';
export { isSvg } from './meta/definition.js';
export { isIndexOf } from './discovery/listing.js';
