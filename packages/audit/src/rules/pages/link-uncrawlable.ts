import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { attribute, attributeRange } from '@answerwright/document/internal';
import type { Element } from 'hast';
import { isBound, isContent, isTemplated } from '../../page/applicability.js';
import { UNKNOWN_ORIGIN } from '../../site/urls.js';

const HELP = 'Put the target’s URL in href, or use a <button> if it leads nowhere.';
const NAVIGATES = /\blocation\b|\bwindow\.open\(|\b(?:navigate|goto)\w*\(/i;
/** Marks of a control that opens a menu, tab or dialog. */
const CONTROL = ['ariaExpanded', 'ariaControls', 'ariaHasPopup', 'dataToggle', 'dataBsToggle'];

export const linkUncrawlable = defineRule({
  id: 'link-uncrawlable',
  scope: 'page',
  description: 'Require links that a crawler can follow',
  severity: { recommended: 'info' },
  messages: {
    script: { message: 'The link runs “{{href}}”, which a crawler cannot follow.', help: HELP },
    handler: { message: 'The link works only through its {{name}} attribute, which a crawler ignores.', help: HELP },
    unparseable: { message: 'The link’s target “{{href}}” is not a URL.', help: 'Correct its host or port.' },
  },
  docs: {
    why: 'Crawlers follow the URL in an `href` and click nothing, so a page that only a script leads to is never found. Anchors that are only targets or placeholders are fine, and so are those marked as buttons, tabs or menu toggles.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central’s link best practices.' },
    whenNot: 'In an app that is not meant to be crawled.',
    invalid: [
      { text: '<a href="javascript:show(\'plans\')">Plans</a>', format: 'html' },
      { text: '<a onclick="location = \'/plans/\'">Plans</a>', format: 'html' },
    ],
    valid: [{ text: '<a href="/plans/">Plans</a>\n<a id="prices"></a>', format: 'html' }],
  },
  check({ page, document: { source }, report }) {
    if (!isContent(page)) return;
    for (const link of page.links) {
      const href = attribute(link, 'href')?.trim();
      if (!href || href === '#') {
        const name = handlerOf(link, page.kind === 'page');
        if (name && !isControl(link)) report('handler', attributeRange(source.text, link), { name });
        continue;
      }
      // Only a URL with a host can fail to parse.
      const start = /^(?:javascript:|(?:https?:)?\/\/)/i.exec(href)?.[0];
      const fault = start?.endsWith(':')
        ? 'script'
        : start && !URL.canParse(href, UNKNOWN_ORIGIN)
          ? 'unparseable'
          : undefined;
      if (fault && !isTemplated(href) && !isControl(link)) {
        report(fault, attributeRange(source.text, link, 'href'), { href: excerpt(href, 50) });
      }
    }
  },
});

/** The attribute that holds the link's target in place of `href`. Angular turns `routerLink` into one when it builds. */
function handlerOf(link: Element, finished: boolean): string | undefined {
  const script = attribute(link, 'onClick') ?? '';
  // An address that is cut into pieces is hidden from crawlers on purpose.
  if (/\b(?:mailto|tel):/i.test(script.replace(/['"+\s]/g, ''))) return undefined;
  if (NAVIGATES.test(script)) return 'onclick';
  if (attribute(link, 'dataHref')) return 'data-href';
  return finished && attribute(link, 'routerlink') ? 'routerLink' : undefined;
}

function isControl(link: Element): boolean {
  const role = attribute(link, 'role') ?? 'link';
  return role !== 'link' || CONTROL.some((name) => name in link.properties) || isBound(link, 'href');
}
