import type { Action, SearchActionLeaf, WithActionConstraints } from 'schema-dts';
import { credits, type Credits } from './agent.js';
import { expected } from './fail.js';
import type { Built, Input, Many, Maybe, Types } from './input.js';
import { build, type Shape } from './shape.js';

interface WebSiteFields extends Credits {
  name: string;
  url: string;
  /** An action, or the URL of the site's search with a placeholder: `https://…/search?q={search_term_string}`. */
  potentialAction?: Maybe<Many<string | WithActionConstraints<SearchActionLeaf> | Action>>;
}

function searchAction(value: unknown, path: string): unknown {
  if (typeof value !== 'string') return value;
  const name = /\{(\w+)\}/.exec(value)?.[1] ?? expected(path, 'a URL that holds {search_term_string}', value);
  return {
    '@type': 'SearchAction',
    target: { '@type': 'EntryPoint', urlTemplate: value },
    'query-input': `required name=${name}`,
  };
}

const WEB_SITE: Shape = {
  type: 'WebSite',
  required: ['name', 'url'],
  fields: { ...credits, potentialAction: searchAction },
};

/** The WebSite, which gives a site its name in results. It belongs on the home page. */
export function webSite<const T extends Types<'WebSite'> = 'WebSite'>(input: Input<T, WebSiteFields>): Built<T> {
  return build(WEB_SITE, input);
}
