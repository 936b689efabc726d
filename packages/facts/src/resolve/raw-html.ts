import { resolveJson } from './data.js';
import type { Resolve } from './page-resolver.js';

/** Elements whose text is code, or not for readers. */
export const CODE_ELEMENTS: ReadonlySet<string> = new Set([
  'code',
  'pre',
  'kbd',
  'samp',
  'tt',
  'script',
  'style',
  'xmp',
]);

/** Attributes that hold text for readers, under their names in HTML, JSX and hast. URLs and handlers are not among them. */
export const TEXT_ATTRIBUTE = /^(?:alt|title|placeholder|label|content|aria-?(?:label|description))$/i;

export const JSON_LD = /application\/ld\+json/i;

const TOKEN =
  /<!--[^]*?(?:-->|$)|(<(script|style)\b[^<>]*>)([^]*?)(?=<\/\2|$)|<(\/?)([a-z][\w-]*)(?:"[^"]*"|'[^']*'|[^<>"'])*>?|[^<]+/gi;
const ATTRIBUTE = /(\s[\w-]+)(\s*=\s*)("[^"]*"|'[^']*'|[^\s>]+)/g;

const entity = (found: string): string => `&#${found.charCodeAt(0)};`;
const inText = (value: string): string => value.replace(/[&<>\r\n]/g, entity);
const inQuotes = (value: string): string => value.replace(/[&<>"'\r\n]/g, entity);
const unquoted = (value: string): string => value.replace(/[&<>"'`=\s]/g, entity);

/** Resolves the HTML that Markdown leaves unparsed. A tag and its end are often separate nodes, hence the state. */
export class RawHtml {
  #open = 0;

  /** Whether the text that comes next is inside an element such as `<code>`. */
  get inCode(): boolean {
    return this.#open > 0;
  }

  /** An inline element ends with its paragraph, even when its end tag is missing. */
  inline<Result>(read: () => Result): Result {
    const open = this.#open;
    const result = read();
    this.#open = Math.min(open, this.#open);
    return result;
  }

  resolve(html: string, resolve: Resolve): string {
    return html.replace(TOKEN, (token, opener?: string, _?: string, body?: string, slash?: string, tag?: string) => {
      if (opener) {
        this.#open++;
        return JSON_LD.test(opener) ? opener + resolveJson(body ?? '', resolve) : token;
      }
      if (!tag) return token.startsWith('<') || this.inCode ? token : resolve(token, { escape: inText, quoted: true });
      if (CODE_ELEMENTS.has(tag.toLowerCase())) this.#open = Math.max(0, this.#open + (slash ? -1 : 1));
      return token.replace(ATTRIBUTE, (attribute, name: string, equals: string, value: string) =>
        TEXT_ATTRIBUTE.test(name.trim())
          ? name + equals + resolve(value, { escape: /^["']/.test(value) ? inQuotes : unquoted, quoted: true })
          : attribute,
      );
    });
  }
}
