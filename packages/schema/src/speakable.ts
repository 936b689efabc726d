import { fail } from './fail.js';
import type { Many, Maybe, Part } from './input.js';
import { part } from './shape.js';

export interface Speakable {
  /** The passages to read aloud, by CSS selector or by XPath. */
  speakable?: Maybe<
    Many<
      | Part<'SpeakableSpecification', { cssSelector: Many<string>; xpath?: never }>
      | Part<'SpeakableSpecification', { xpath: Many<string>; cssSelector?: never }>
    >
  >;
}

export const speakable = part({
  type: 'SpeakableSpecification',
  finish(node, path) {
    if (!node.cssSelector === !node.xpath) fail(path, 'needs exactly one of cssSelector and xpath');
  },
});
