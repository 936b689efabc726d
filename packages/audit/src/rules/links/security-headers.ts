import { z } from 'zod';
import { Causes } from '../../site/causes.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { html } from './examples.js';

const HEADERS = [
  'Strict-Transport-Security',
  'Content-Security-Policy',
  'X-Frame-Options',
  'X-Content-Type-Options',
  'Referrer-Policy',
] as const;

export const securityHeaders = defineSiteRule({
  id: 'security-headers',
  description: 'Require the usual security headers',
  severity: { recommended: 'info' },
  repeats: true,
  options: z.strictObject({
    require: z
      .array(z.enum(HEADERS))
      .default([...HEADERS])
      .describe('The headers to look for.'),
  }),
  messages: {
    missing: {
      message: 'The page is served without {{names}}.',
      help: 'Set each in the server’s or the host’s headers.',
    },
  },
  docs: {
    why: 'These headers protect readers; they have no known effect on search. `frame-ancestors` stands for X-Frame-Options, and a `<meta>` may set the content security and referrer policies. A build is only judged when it has a `_headers` file or, in Next.js, sets one of these itself, since its host may add them.',
    basis: { kind: 'editorial convention', detail: 'The OWASP Secure Headers Project.' },
    whenNot: 'On a preview, when a proxy adds the headers in production.',
    invalid: [{ text: { 'index.html': html('<h1>Tidewater</h1>'), _headers: '/*\n  X-Frame-Options: DENY' } }],
    valid: [
      {
        text: { 'index.html': html('<h1>Tidewater</h1>'), _headers: '/*\n  X-Frame-Options: DENY' },
        options: { require: ['X-Frame-Options'] },
      },
    ],
  },
  check({ site, options, report }) {
    const { kind } = site.survey;
    const pages = site.pages.filter((page) => page.kind === 'page' && page.headers);
    const declares = pages.some(({ headers = {} }) => HEADERS.some((name) => name.toLowerCase() in headers));
    if (kind === 'next' && !declares) return;
    const causes = new Causes<string[]>();
    for (const { headers = {}, url, policies, at } of pages) {
      const missing = options.require.filter((name) => {
        if (headers[name.toLowerCase()] || policies.includes(name.toLowerCase())) return false;
        if (name === 'X-Frame-Options') return !/frame-ancestors/i.test(headers['content-security-policy'] ?? '');
        // Browsers ignore HSTS over plain HTTP.
        return name !== 'Strict-Transport-Security' || url?.startsWith('https:');
      });
      if (missing.length > 0) causes.add(missing.join(), at, missing);
    }
    for (const { detail, at, related } of causes) {
      report(
        'missing',
        at,
        { names: new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(detail) },
        { related, data: { headers: detail } },
      );
    }
  },
});
