import { createRequire } from 'node:module';
import type { Parser } from '@answerwright/core/internal';

/** The reference parsers, for a synchronous host that rarely needs one and should not pay to load them. */
export const parseOnDemand: Parser = (source, settings) => {
  const require = createRequire(import.meta.url);
  if (source.format === 'html') return (require('./html.js') as typeof import('./html.js')).parseHtml(source, settings);
  return (require('./markdown.js') as typeof import('./markdown.js')).parseMarkdown(source, settings);
};
