import { isRecord, type Parsed } from '@answerwright/core/internal';
import { article, faqPage, graph, howTo, webPage } from '@answerwright/schema';
import { breadcrumbsOf } from './breadcrumbs.js';
import { authorsOf, citationsOf } from './credits.js';
import { datesOf } from './dates.js';
import type { TreeNode } from './elements.js';
import { eventOf } from './event.js';
import { goodsOf, shownOffers } from './goods.js';
import { imagesOf, videosOf } from './media.js';
import { mergeGraphs, nodesOfScript } from './merge.js';
import { type GraphNode, nodeOf, referenceTo } from './nodes.js';
import type { PageGraph, PageGraphOptions, SchemaType } from './options.js';
import { questionsOf } from './questions.js';
import { type Reading, readPage } from './reading.js';
import { recordNodes } from './record-nodes.js';
import { checkAutoTable, statedType, typesByTable } from './schema-type.js';
import { preparationOf, stepsOf } from './steps.js';

/** Markup with one of these types already says what the page is, so it is not taken for an article. */
const SUBJECT =
  /(?:Product|ProductGroup|Application|Recipe|Event|HowTo|JobPosting|Course|Dataset|(?:FAQ|QA|Profile|Collection|Contact|About)Page)$/;

/** The types that a page has as Microdata or RDFa, which a script would double. */
function inlineTypes({ page, document }: Reading): Set<string> {
  if (!page || !/itemtype|typeof=/i.test(document.source.text)) return new Set();
  const names = page
    .selectAll('[itemtype], [typeof]')
    .map(({ properties }) => String(properties.itemType ?? properties.typeOf));
  return new Set(names.map((name) => name.replace(/^.*[/:]/, '').replace(/^(?:\w*Article|BlogPosting)$/, 'Article')));
}

function inferNodes(reading: Reading, hasSubject: boolean): PageGraph['@graph'] {
  const { document, options, url, home, title, description, language } = reading;
  const stated = statedType(reading);
  const types = stated ? [stated] : typesByTable(reading);
  if (types[0] === 'none') return [];

  const known = options.record && home ? recordNodes(options.record, { site: home, at: options.at }) : [];
  const [firm, site] = known;
  const idOf = (name: string): string => `${url ?? ''}#${name}`;
  const thisPage = { '@id': idOf('webpage') };
  const image = imagesOf(reading);
  const dates = datesOf(reading);
  const authors = authorsOf(reading, known);
  const work = {
    description,
    url,
    inLanguage: language,
    ...dates,
    author: authors.map(referenceTo),
    publisher: firm && referenceTo(firm),
    image,
    citation: citationsOf(reading),
    ...(videosOf(reading) as object),
  };

  const asked = questionsOf(reading);
  const isFaq = types.includes('faq') || (!stated && asked.length > 1);
  const mainEntity = asked
    .filter(({ declared }) => isFaq || declared)
    .map(({ name, acceptedAnswer, url: link }) => ({ name, acceptedAnswer, url: link }));

  function procedure(evidence: Parameters<typeof stepsOf>[1]): GraphNode[] {
    const step = stepsOf(reading, evidence);
    if (!title || !step) return [];
    return [nodeOf(idOf('howto'), howTo({ name: title, ...work, ...preparationOf(reading), step }))];
  }
  function story(type: 'Article' | 'BlogPosting'): GraphNode[] {
    const wordCount = document.prose.reduce((sum, { words }) => sum + words, 0) || undefined;
    const keywords = [reading.field('keywords', 'tags')].flat().flatMap((word) => reading.plain(word) ?? []);
    const built = article({ '@type': type, headline: title, ...work, wordCount, keywords, mainEntityOfPage: thisPage });
    return (title ?? wordCount) ? [nodeOf(idOf('article'), built)] : [];
  }
  const faq = (rest: object): GraphNode[] =>
    mainEntity.length > 0 ? [nodeOf(idOf('faq'), faqPage({ ...rest, isPartOf: thisPage, mainEntity }))] : [];
  const builders: Record<SchemaType, () => GraphNode[]> = {
    blog: () => story('BlogPosting'),
    article: () => story('Article'),
    faq: () => faq({ name: title, ...work }),
    howto: () => procedure(stated ? 'stated' : 'suggested'),
    product: () => goodsOf(reading, known, true, image),
    event: () => [eventOf(reading, image) ?? []].flat().map((built) => nodeOf(idOf('event'), built)),
    none: () => [],
  };

  let main: GraphNode[] = [];
  for (const type of types) if (main.length === 0) main = builders[type]();
  if (main.length === 0 && !stated && reading.field('event')) main = builders.event();
  if (main.length === 0 && !stated) main = goodsOf(reading, known, false, image);
  if (main.length === 0 && !stated) main = procedure('none');
  const isHome = url !== undefined && url.replace(/index\.html?$/, '') === home;
  if (main.length === 0 && (stated ?? !(isHome || hasSubject))) main = builders.article();

  const has = (name: string): boolean => main.some((node) => node['@id'] === idOf(name));
  const inline = inlineTypes(reading);
  const isNew = (node: GraphNode | undefined): node is GraphNode =>
    node !== undefined && !inline.has(String(node['@type']).replace('BlogPosting', 'Article'));
  const extras = [
    // A post may be a procedure too, and any page may answer questions.
    ...(stated || has('howto') ? [] : procedure(types.includes('howto') ? 'suggested' : 'none')),
    ...(has('faq') ? [] : faq({})),
  ].filter(isNew);
  main = main.filter(isNew);
  const trail = [breadcrumbsOf(reading)].find(isNew);
  const subjects = main.map(referenceTo);
  const page = webPage({
    name: title,
    description,
    url,
    inLanguage: language,
    ...dates,
    isPartOf: site && referenceTo(site),
    breadcrumb: trail && referenceTo(trail),
    mainEntity: subjects.length > 1 ? subjects : subjects[0],
  });
  const credited = [...main, ...extras].some((node) => node.author) ? authors.filter((author) => author !== firm) : [];
  const makesOffer = types.includes('product') ? shownOffers(reading, firm?.makesOffer, known) : [];
  const owner = firm && { ...firm, makesOffer };
  const nodes = graph(nodeOf(thisPage['@id'], page), ...main, ...extras, trail, ...credited, owner, site)['@graph'];
  return (nodes as readonly unknown[]).filter(isRecord);
}

/** The graph of a parsed page, with the markup that the page already has. */
export function inferGraph(parsed: Parsed, tree: TreeNode, options: PageGraphOptions): PageGraph {
  checkAutoTable(options.auto);
  const reading = readPage(parsed, tree, options);
  const written = reading.elements.scripts.flatMap((script) => nodesOfScript(script) ?? []);
  const hasSubject = written.some((node) => [node['@type']].flat().some((type) => SUBJECT.test(String(type))));
  return mergeGraphs(written, inferNodes(reading, hasSubject));
}
