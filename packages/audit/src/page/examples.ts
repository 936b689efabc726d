import type { Example } from '@answerwright/core/internal';

const BODY = '<h1>Tide tables</h1>\n<p>Times and heights for 400 harbours.</p>';

/** A whole page for a rule's docs, since a fragment is not faulted for what it lacks. */
export function pageExample(head: string, body = BODY, options?: Example['options']): Example {
  const indent = (lines: string): string => lines.replace(/^/gm, '    ');
  const text = `<!doctype html>\n<html lang="en">\n  <head>\n${indent(head)}\n  </head>\n  <body>\n${indent(body)}\n  </body>\n</html>`;
  return { text, format: 'html', options };
}
