import { Causes, judgeReferences } from '../../site/causes.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { isLoopback } from '../../site/urls.js';
import { html } from './examples.js';

const isPlain = (url: string): boolean => url.startsWith('http:') && !isLoopback(new URL(url));

export const https = defineSiteRule({
  id: 'https',
  description: 'Require HTTPS for pages and for what they load',
  severity: { recommended: 'warning' },
  repeats: true,
  messages: {
    plain: {
      message: 'The site’s address, {{target}}, is plain HTTP.',
      help: 'Serve it over HTTPS, and redirect HTTP there.',
    },
    mixed: {
      message: '{{target}} is loaded over plain HTTP.',
      help: 'Use its https URL; browsers block or rewrite this request.',
    },
  },
  docs: {
    why: 'Search engines prefer the HTTPS version of a page, and browsers block plain scripts and styles on one. Loopback addresses and links that a reader follows are left alone.',
    basis: { kind: 'specification', detail: 'W3C Mixed Content; Google Search Central on canonical URLs.' },
    whenNot: 'On a private network with no certificates.',
    invalid: [{ text: { 'index.html': html('<script src="http://charts.example/tide.js"></script>') } }],
    valid: [{ text: { 'index.html': html('<script src="https://charts.example/tide.js"></script>') } }],
  },
  check({ site, report }) {
    const { root } = site.survey;
    if (isPlain(root)) {
      const home = site.route(root).page ?? site.pages[0];
      if (home) report('plain', home.canonical?.at ?? home.at, { target: root }, { data: { target: root } });
      return;
    }
    const causes = new Causes<string>();
    for (const { reference, judgement } of judgeReferences(site, (url) => (isPlain(url) ? url : undefined))) {
      if (reference.role === 'asset' && /^http:/i.test(reference.written))
        causes.add(judgement, reference.at(), judgement);
    }
    for (const { detail: target, at, related } of causes)
      report('mixed', at, { target }, { related, data: { target } });
  },
});
