import {
  createHandler,
  type Handler,
  type HandlerOptions,
  jsonOf,
  type Representation,
} from '@answerwright/core/internal';
import { type GoldenRecord, parseRecord } from '@answerwright/facts/pure';
import { serialize } from '@answerwright/schema';
import { brandFacts } from '../record/brand-facts.js';
import { changeFeed } from '../record/change-feed.js';
import { knowledgeGraph } from '../record/knowledge-graph.js';
import { brandFactsOpenApi } from '../record/open-api.js';
import type { RecordOptions } from '../record/public-view.js';
import { provide, type Provided } from './provided.js';

/** The options of the handlers that serve the record. A caller cannot choose the date, so scheduled values stay unseen. */
export interface RecordHandlerOptions extends HandlerOptions, RecordOptions {
  record: Provided<GoldenRecord>;
}

function recordHandler(
  options: RecordHandlerOptions,
  answer: (record: GoldenRecord, url: URL) => Representation,
): Handler {
  const { record } = options;
  const checked = typeof record === 'function' ? record : parseRecord(record);
  return createHandler(options, async (_request, url) => answer(parseRecord(await provide(checked)), url));
}

/** Serves `brandFacts`, and at `openapi.json` under the same path, the document that describes it. */
export function brandFactsHandler(options: RecordHandlerOptions): Handler {
  return recordHandler(options, (record, { pathname }) => {
    if (!pathname.endsWith('/openapi.json')) return jsonOf(brandFacts(record, options));
    const path = pathname.slice(0, -'/openapi.json'.length) || '/';
    // The host that serves the document serves the facts, and it need not be the site's.
    return jsonOf({ ...brandFactsOpenApi(record, { path }), servers: [{ url: '/' }] });
  });
}

/** Serves `knowledgeGraph`. */
export function knowledgeGraphHandler(options: RecordHandlerOptions): Handler {
  return recordHandler(options, (record) => ({
    type: 'application/ld+json',
    body: serialize(knowledgeGraph(record, options)),
  }));
}

/** Serves `changeFeed`. */
export function changeFeedHandler(options: RecordHandlerOptions): Handler {
  return recordHandler(options, (record) => jsonOf(changeFeed(record, options), 'application/feed+json'));
}
