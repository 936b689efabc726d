export { type BrandFacts, brandFacts } from './record/brand-facts.js';
export { type ChangeFeed, changeFeed } from './record/change-feed.js';
export { knowledgeGraph } from './record/knowledge-graph.js';
export { brandFactsOpenApi, type OpenApiOptions } from './record/open-api.js';
export type { RecordOptions } from './record/public-view.js';
export { defineSite, type PageMeta, type SiteMeta } from './meta/define-site.js';
export type { MetaImage, PageDefinition, RobotsRule, SiteDefinition } from './meta/definition.js';
export type { NextMetadata } from './meta/next.js';
export { identifyAssistant, type KnownAssistant } from './traffic/identify-assistant.js';
export { identifyCrawler, type KnownCrawler } from './traffic/identify-crawler.js';
export { atomFeed, type FeedOptions, rssFeed } from './discovery/feeds.js';
export { type Fragment, fragments } from './discovery/fragments.js';
export type { SiteIdentity } from './discovery/listing.js';
export { llmsFullTxt, llmsTxt } from './discovery/llms.js';
export { type RobotsOptions, type RobotsRules, robotsRules, robotsTxt } from './discovery/robots.js';
export { type SitePage, sitePage, type SitePageOptions, type SiteSection } from './discovery/site-page.js';
export {
  sitemapEntries,
  type SitemapEntry,
  type SitemapOptions,
  type SitemapPage,
  sitemaps,
} from './discovery/sitemaps.js';
export type { Handler, HandlerOptions } from '@answerwright/core/internal';
export type { ServedPage } from './handlers/catalog.js';
export {
  contentHandler,
  type ContentHandlerOptions,
  type PageHandlerOptions,
  pageJsonLdHandler,
} from './handlers/content-handlers.js';
export {
  brandFactsHandler,
  changeFeedHandler,
  knowledgeGraphHandler,
  type RecordHandlerOptions,
} from './handlers/record-handlers.js';
export type { AutoRow, PageGraph, PageGraphOptions, SchemaType } from './graph/options.js';
export { pageGraph } from './graph/page-graph.js';
