import { createHash } from 'node:crypto';
import { escapeHtml } from '@answerwright/core/internal';
import { THEME_CSS } from './theme.js';

export interface Shell {
  /** Text. */
  title: string;
  /** Text. */
  footer: string;
  /** The markup of `<main>`. The caller escapes what it puts there. */
  main: string;
  /** Follows the theme's CSS. The policy forbids `style` attributes. */
  css?: string;
  script?: string;
  /** For the script, as JSON in `#data`. */
  data?: unknown;
}

/** JSON that cannot end its `<script>` element, or open a comment in it. */
function scriptJson(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
// A browser hashes the text after it has normalised line ends.
const normalised = (text: string): string => text.replace(/\r\n?/g, '\n');

/** A whole page in our theme. Its policy allows its own style and script, and no request. */
export function htmlPage({ title, footer, main, css = '', script, data }: Shell): string {
  const style = normalised(THEME_CSS + css);
  const code = script && normalised(script);
  const policy = [
    "default-src 'none'",
    `style-src ${hashOf(style)}`,
    ...(code ? [`script-src ${hashOf(code)}`] : []),
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="robots" content="noindex">',
    `<title>${escapeHtml(title)}</title>`,
    // Without an icon, a browser asks the server for one.
    '<link rel="icon" href="data:,">',
    `<style>${style}</style>`,
    '</head>',
    '<body>',
    '<header><div><p class="brand">Answerwright</p></div></header>',
    `<main>${main}</main>`,
    `<footer>${escapeHtml(footer)}</footer>`,
    ...(data === undefined ? [] : [`<script type="application/json" id="data">${scriptJson(data)}</script>`]),
    ...(code ? [`<script type="module">${code}</script>`] : []),
    '</body>',
    '</html>\n',
  ].join('\n');
}
