import { parseLlmsTxt } from '../../formats/llms-txt.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { isHttp, parseUrl, shownUrl, withoutFragment } from '../../site/urls.js';
import { byCause, isRefusal, placeIn, splitFew } from './causes.js';

export const llmsTxt = defineSiteRule({
  id: 'llms-txt',
  description: 'Disallow a malformed llms.txt, and dead links in it',
  severity: { recommended: 'warning' },
  messages: {
    empty: { message: 'llms.txt is empty.', help: 'Give it a title and links to your main pages, or remove it.' },
    html: { message: 'llms.txt holds HTML.', help: 'Write it in Markdown.' },
    noTitle: {
      message: 'llms.txt opens with “{{text}}” and has no title.',
      help: 'Start it with “# ” and the name of the site.',
    },
    emptyLink: { message: 'The link in “{{text}}” has no URL.', help: 'Write it as “- [name](url): note”.' },
    unclosedLink: { message: 'The link in “{{text}}” is not closed.', help: 'Put “)” after its URL.' },
    dead: { message: 'llms.txt links to {{url}}, which {{reason}}.', help: 'Correct the link, or remove it.' },
  },
  docs: {
    why: 'An agent that reads llms.txt follows its links, and no visitor notices when they die. The file is a proposal, and having none is fine. Only its title is required, so free text and other headings are accepted. Links to other sites are checked only with `--external`.',
    basis: { kind: 'editorial convention', detail: 'The llms.txt proposal at llmstxt.org.' },
    whenNot: 'When the server makes the linked Markdown files on request, so that a built folder lacks them.',
    invalid: [
      { text: { 'llms.txt': '# Tidewater\n\n## Docs\n\n- [Pricing](https://tidewater.example/pricing.md)\n' } },
      { text: { 'llms.txt': 'Tidewater predicts the tide.\n' } },
    ],
    valid: [
      { text: { 'llms.txt': '# Tidewater\n\n> Tide forecasts.\n\n## Docs\n\n- [Home](https://tidewater.example/)\n' } },
    ],
  },
  check({ site, report }) {
    const found = site.survey.llms;
    if (!found || found.failure) return;
    const { links, problems } = parseLlmsTxt(found.text);
    for (const [first, ...more] of byCause(problems, ({ code }) => code)) {
      const related = more.map((problem) => placeIn(found.file, problem));
      report(first.code, placeIn(found.file, first), first, { related });
    }

    const dead = links.flatMap((link) => {
      const url = parseUrl(link.url, found.url);
      if (!isHttp(url)) return [];
      const { end, loops } = site.route(url.href);
      const status = end?.status ?? 0;
      if (!loops && (status < 400 || isRefusal(status))) return [];
      const reason = loops ? 'redirects in a loop' : status === 404 ? 'does not exist' : `answers ${status}`;
      return { target: shownUrl(withoutFragment(url.href)), reason, at: placeIn(found.file, link) };
    });
    for (const [{ target, reason, at }, ...more] of byCause(dead, ({ reason }) => reason).flatMap(splitFew))
      report('dead', at, { url: target, reason }, { related: more.map((other) => other.at), data: { target } });
  },
});
