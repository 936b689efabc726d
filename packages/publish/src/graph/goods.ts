import { escapeRegExp, isRecord } from '@answerwright/core/internal';
import { product } from '@answerwright/schema';
import { type GraphNode, nodeOf, unlessRefused } from './nodes.js';
import { pick, type Reading } from './reading.js';
import { entityId } from './record-nodes.js';

const FIGURE = String.raw`\d+(?:[.,'’ ]\d{3}(?!\d))*(?:[.,]\d\d?(?!\d))?`;

/** Finds any of some names as whole words. */
function namePattern(names: readonly string[]): RegExp {
  const choices = names.map(escapeRegExp).join('|') || '(?!)';
  return new RegExp(`(?<![\\p{sc=Latin}\\p{N}])(?:${choices})(?![\\p{sc=Latin}\\p{N}])`, 'u');
}

function amountOf(figure: string): number {
  const [, whole = '', cents = '0'] = /^(.*?)(?:[.,](\d\d?))?$/.exec(figure) ?? [];
  return Number(`${whole.replace(/\D/g, '')}.${cents}`);
}

/** Whether the page has this amount beside this currency's sign or code. */
function showsPrice({ shown }: Reading, price: unknown, currency: unknown): boolean {
  if (typeof currency !== 'string' || !/^[A-Z]{3}$/.test(currency)) return false;
  if (price === 0 && /\bfree\b|kostenlos|gratuit|gratis|無料|免费/i.test(shown)) return true;
  const sign = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
    .formatToParts(1)
    .find(({ type }) => type === 'currency')?.value;
  const unit = `(?:${currency}|${escapeRegExp(sign ?? currency)})`;
  const money = new RegExp(`${unit}\\s?(${FIGURE})|(?<![\\d.,])(${FIGURE})\\s?${unit}(?!\\d)`, 'g');
  return [...shown.normalize('NFKC').matchAll(money)].some(
    ([, after, before = '']) => amountOf(after ?? before) === price,
  );
}

/** Keeps of some references to offers those whose price the page shows. */
export function shownOffers(reading: Reading, references: unknown, known: readonly GraphNode[]): GraphNode[] {
  const ids = [references].flat().map((reference) => pick(reference, '@id'));
  return known.filter((node) => ids.includes(node['@id']) && showsPrice(reading, node.price, node.priceCurrency));
}

function fromFrontMatter(reading: Reading, image: string[]): GraphNode[] {
  const { field, plain, title, description, url } = reading;
  const table = field('product');
  const get = (...names: string[]): string | undefined => plain(pick(table, ...names) ?? field(...names));
  const name = plain(isRecord(table) ? table.name : table) ?? title;
  const [price, priceCurrency] = [Number(get('price')), get('currency', 'priceCurrency')?.toUpperCase()];
  if (!name || !showsPrice(reading, price, priceCurrency)) return [];
  const offers = { price, priceCurrency, url };
  const built = unlessRefused(() =>
    product({ name, description, url, image, sku: get('sku'), brand: get('brand'), offers }),
  );
  return built ? [nodeOf(`${url ?? ''}#product`, built)] : [];
}

/**
 * The products and services that the page is about: those whose `url` it is or that its front matter names, and on a
 * product page those in its title, else those that it names with their price. Only prices that it shows are offered.
 */
export function goodsOf(
  reading: Reading,
  known: readonly GraphNode[],
  isProductPage: boolean,
  image: string[],
): GraphNode[] {
  const { field, home, url, title, shown } = reading;
  const goods = known.filter((node) => node['@type'] === 'Product' || node['@type'] === 'Service');
  const namedIn = (text: string): GraphNode[] =>
    goods.filter((node) => namePattern([node.name, node.alternateName ?? []].flat().map(String)).test(text));
  const stated = [field('product', 'service', 'entity')].flat().map((entry) => pick(entry, 'id', 'name') ?? entry);
  const own = goods.filter(
    (node) =>
      (url && String(node.url).replace(/\/$/, '') === url.replace(/\/$/, '')) ||
      stated.some(
        (name) => typeof name === 'string' && (name === node.name || node['@id'] === entityId(home ?? '', name)),
      ),
  );
  const priced = (node: GraphNode): boolean => shownOffers(reading, node.offers, known).length > 0;
  const candidates = isProductPage ? [own, namedIn(title ?? ''), namedIn(shown).filter(priced)] : [own];
  const subjects = candidates.find((nodes) => nodes.length > 0);
  if (!subjects) return isProductPage ? fromFrontMatter(reading, image) : [];
  // Google takes a Product with no offer for a faulty one.
  return subjects
    .filter((node) => node['@type'] === 'Service' || priced(node))
    .map((node) => ({ ...node, offers: shownOffers(reading, node.offers, known) }));
}
