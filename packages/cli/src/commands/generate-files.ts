import type { GenerateConfig } from '@answerwright/core';
import type { Generated } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import * as publish from '@answerwright/publish';
import { isIndexOf, secretsOf } from '@answerwright/publish/internal';
import type { Output } from './generate-folder.js';

export interface Material {
  /** The site's root, ending in a slash. */
  site: string;
  pages: readonly publish.SitePage[];
  record: GoldenRecord | undefined;
  config: GenerateConfig;
  now: Date;
}

interface Kind {
  /** The names of its files. */
  names: RegExp;
  /** Why it may have no file. */
  needs: string;
  /** In the order to write them. */
  make(material: Material): Output[];
}

const json = (name: string, data: unknown): Output => ({ name, text: `${JSON.stringify(data, undefined, 2)}\n` });

function identityOf({ site, pages, record, config, now }: Material): publish.FeedOptions {
  const home = pages.find(({ url }) => isIndexOf(site, url));
  const description = [config.description, record?.brand.description, home?.description].find(
    (text) => text && !text.includes(':fact[') && !(record && secretsOf(record).statedIn(text, now)),
  );
  const title = config.title ?? record?.brand.name ?? (home?.title.startsWith('/') ? undefined : home?.title);
  return { site, title: title ?? new URL(site).host, description, language: home?.language, limit: config.feed?.limit };
}

const named = (name: string): RegExp => new RegExp(`^${name.replaceAll('.', '\\.')}$`);

function fromPages(name: string, write: (pages: Material['pages'], identity: publish.FeedOptions) => string): Kind {
  return {
    names: named(name),
    needs: 'an indexable page',
    make: (material) =>
      material.pages.length > 0 ? [{ name, text: write(material.pages, identityOf(material)) }] : [],
  };
}

function feed(name: string, write: typeof publish.rssFeed): Kind {
  return {
    names: named(name),
    needs: 'a page that states when it was published',
    make(material) {
      const folder = new URL(`./${material.config.feed?.path ?? ''}/`.replace(/\/+/g, '/'), material.site).href;
      const posts = material.pages.filter(({ url, published }) => published && url.startsWith(folder));
      return posts.length > 0 ? [{ name, text: write(posts, identityOf(material)) }] : [];
    },
  };
}

function fromRecord(
  names: RegExp,
  make: (record: GoldenRecord, options: { site: string; at: Date }) => Output[],
): Kind {
  return {
    names,
    needs: 'a record: pass --facts, or set `facts` in the config',
    make: ({ record, site, now }) => (record ? make(record, { site, at: now }) : []),
  };
}

/** Every file but robots.txt, which comes first because it decides what the others list. */
export const KINDS: Record<Exclude<Generated, 'robots'>, Kind> = {
  sitemap: {
    names: /^sitemap(?:-\d+)?\.xml$/,
    needs: 'an indexable page',
    make({ pages, site }) {
      // The index goes last, so that it never names a part that is not there.
      const files = publish.sitemaps(pages, { site });
      return [...files.slice(1), ...files.slice(0, 1)];
    },
  },
  llms: fromPages('llms.txt', publish.llmsTxt),
  'llms-full': fromPages('llms-full.txt', publish.llmsFullTxt),
  rss: feed('rss.xml', publish.rssFeed),
  atom: feed('atom.xml', publish.atomFeed),
  fragments: fromPages('fragments.json', (pages) => json('', publish.fragments(pages)).text),
  'brand-facts': fromRecord(/^brand-facts(?:\.openapi)?\.json$/, (record, options) => [
    json('brand-facts.json', publish.brandFacts(record, options)),
    json('brand-facts.openapi.json', publish.brandFactsOpenApi(record, { site: options.site })),
  ]),
  graph: fromRecord(named('knowledge-graph.jsonld'), (record, options) => [
    json('knowledge-graph.jsonld', publish.knowledgeGraph(record, options)),
  ]),
  changes: fromRecord(named('fact-changes.json'), (record, options) => [
    json('fact-changes.json', publish.changeFeed(record, options)),
  ]),
};
