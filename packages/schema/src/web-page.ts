import type { Organization, WebPage } from 'schema-dts';
import { credits, type Credits } from './agent.js';
import type { Built, Input, Names, OneOrMore, Part, Types } from './input.js';
import { build, part, type Shape } from './shape.js';
import { speakable, type Speakable } from './speakable.js';

interface WebPageFields extends Credits, Speakable {}

interface ProfilePageFields extends WebPageFields {
  /** Whom the page is about. A name, or a node without a `@type`, is a Person. */
  mainEntity: string | Part<'Person', OneOrMore<{ name: string; alternateName: string }>> | Organization;
}

type WebPageName = Exclude<Names<WebPage>, 'FAQPage' | 'ProfilePage' | 'QAPage'>;

const WEB_PAGE: Shape = { type: 'WebPage', fields: { ...credits, speakable } };

const PROFILE_PAGE: Shape = {
  type: 'ProfilePage',
  required: ['mainEntity'],
  fields: {
    ...WEB_PAGE.fields,
    mainEntity: part({ type: 'Person', text: 'name', required: ['name or alternateName'] }),
  },
};

/** A WebPage, or a subtype such as AboutPage. */
export function webPage<const T extends Types<WebPageName> = 'WebPage'>(input: Input<T, WebPageFields>): Built<T> {
  return build(WEB_PAGE, input);
}

/** A page about one person or organization. */
export function profilePage<const T extends Types<'ProfilePage'> = 'ProfilePage'>(
  input: Input<T, ProfilePageFields>,
): Built<T> {
  return build(PROFILE_PAGE, input);
}
