// For sibling packages only. Nothing here is promised to users.
export { Engine, type SiteGroup } from './engine.js';
export { htmlParser, type ParserChoice } from './html-parser.js';
export type { CrawlOptions } from './live/options.js';
export { fetchText, isUrl, openUrls, pathOfUrl } from './open-urls.js';
export { momentOf } from './options.js';
export { type Digest, digestOf } from './site/digest.js';
export type { Survey } from './site/survey-data.js';
export { BuiltSource, readPage } from './sources/built-source.js';
export { isNextBuild } from './sources/next-layout.js';
export { isUnlisted, type StatedPassage, statedPassages } from './retrieval/stated-passages.js';
export type { Anchors } from './rules/anchor-removed.js';
export { joinSurveys } from './site/survey.js';
export { Site } from './site/site.js';
export { UNKNOWN_ORIGIN } from './site/urls.js';
