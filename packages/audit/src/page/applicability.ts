// Which files and values the page rules may judge.
import type { Page } from '@answerwright/core';
import type { Element } from 'hast';
import { forbidsIndexing, robotsDirectivesOf } from './robots-directives.js';

/** Liquid, Jinja, Go, Handlebars, EJS, PHP, template literals, Svelte, Razor, and the variables of Vite and SvelteKit. */
const TEMPLATE_TAG = /\{[{%]|<[%?]|\$\{|^\{[^{}]*\}|^@[\w(]|%(?![\dA-Fa-f]{2})[A-Za-z][\w.]*%/;
/** A template tag among the attributes, or Vue's spread, may stand for any attribute. */
const OPEN_ENDED = /[{<]|^v-bind$/;

/** Whether a value is filled in later. It is then unknown, not wrong. */
export function isTemplated(value: string): boolean {
  return TEMPLATE_TAG.test(value);
}

/** Whether a framework may supply an attribute, as with `:alt`, `[attr.alt]`, `th:alt` or a spread. */
export function isBound({ properties }: Element, name: string): boolean {
  return Object.keys(properties).some(
    (key) =>
      OPEN_ENDED.test(key) || [`:${name}`, `${name}]`, `ng-${name}`, `-attr-${name}`].some((end) => key.endsWith(end)),
  );
}

/** Whether a file is a page or will be part of one. Nobody reads redirect stubs, and no one indexes error pages. */
export function isContent({ kind }: Page): boolean {
  return kind === 'page' || kind === 'template' || kind === 'fragment';
}

/** Whether this is a finished page that lets search engines list it. Others need no description, canonical or card. */
export function wantsListing(page: Page, now: Date): boolean {
  if (page.kind !== 'page') return false;
  return !robotsDirectivesOf(page).some(
    (rule) => ['*', 'googlebot'].includes(rule.agent) && forbidsIndexing(rule, now),
  );
}
