import type { Document, Format, Limits, Page } from '@answerwright/core';
import { assertSize, createSource, DEFAULT_LIMITS, formatOf } from '@answerwright/core/internal';
import { parseHtml } from './parsers/html.js';
import { parseMarkdown } from './parsers/markdown.js';

/** How `parseDocument` reads a text. */
export interface ParseOptions {
  /** The file's path. Its extension gives the format, and its folders may give the language. */
  file?: string;
  /** The default is by the file's extension, else `markdown`. */
  format?: Format;
  /** For a text that states no language. */
  language?: string;
  limits?: Partial<Limits>;
}

/** Parses Markdown, MDX or HTML into the models that rules read. It throws for broken MDX and past a limit. */
export function parseDocument(text: string, options: ParseOptions = {}): { document: Document; page?: Page } {
  const { file = 'input', format = formatOf(file) ?? 'markdown', language } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  assertSize(text.length, limits);
  return (format === 'html' ? parseHtml : parseMarkdown)(createSource(file, text, format), { language, limits });
}
