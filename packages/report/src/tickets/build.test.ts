import fc from 'fast-check';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { asText, causesOf, issueOf, ticketsOf } from './index.js';

const at = (file, line = 1) => ({ file, start: { line, column: 1 }, end: { line, column: 2 } });
const finding = (file, rest) => ({
  rule: 'filler',
  severity: 'warning',
  message: 'Too long.',
  help: 'Cut it.',
  ...at(file),
  ...rest,
});
const price = (file, found, data, rule = 'fact-stale') =>
  finding(file, {
    rule,
    severity: 'error',
    message: `“${found}” is wrong.`,
    data: { fact: 'pricing.team', expected: '$29', ...data },
  });
const broken = (file, target, rest) =>
  finding(file, {
    rule: 'link-broken',
    severity: 'error',
    message: `${target} answers 404.`,
    data: { target },
    ...rest,
  });
const build = (findings, ownersOf) => ticketsOf(causesOf(findings, ownersOf));
const keysOf = (...findings) => build(findings).flatMap(({ keys }) => keys);
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const parse = (markdown) => nodesOf(unified().use(remarkParse).use(remarkGfm).parse(markdown));

test('all pages that state one fact wrongly are one ticket, for the record’s owner', () => {
  const owner = { owner: '@tidewater/pricing' };
  const findings = [broken('a.md', '/x'), price('a.md', '$24', owner), price('b.md', '$31', owner, 'fact-mismatch')];
  const [fact, link] = build(findings, () => ['@tidewater/docs']);
  expect(fact).toMatchObject({ title: 'Correct pricing.team to $29', owners: ['@tidewater/pricing'], places: 2 });
  expect(fact.body).toMatch(
    /Right value:\*\* `\$29`\n.*Cut it\.\n.*Owner:\*\* @tidewater\/pricing\n[^]*`a\.md:1:1`[^]*`b\.md:1:1`/,
  );
  expect(link.owners).toEqual(['@tidewater/docs']);
});

test('a key outlasts moves, hashes, preview hosts and mended places, but not a new value', () => {
  expect(keysOf(price('a.md', '$24'), price('b.md', '$31'))).toEqual(keysOf(price('c.md', '$31')));
  expect(keysOf(price('a.md', '$24'))).not.toEqual(keysOf(price('a.md', '$24', { expected: '$35' })));
  expect(keysOf(broken('https://one.example/a', 'https://one.example/app.3f9a1c2b.js'))).toEqual(
    keysOf(broken('https://two.example/b', 'https://two.example/app.77aa01bc.js')),
  );
  expect(keysOf(broken('a.md', '/x'), broken('a.md', '/y'))).toHaveLength(2);
});

test('a value that is not public stays out', () => {
  const [ticket] = build([{ ...price('a.md', '$24', { public: false }), message: '“$24” is now $29.' }]);
  expect(JSON.stringify(ticket)).not.toMatch(/\$2/);
});

test('many causes of one rule are a ticket for each owner, and a template’s stays apart', () => {
  const related = Array.from({ length: 5000 }, (_, n) => at(`docs/${n}.html`));
  const many = Array.from({ length: 2400 }, (_, n) => broken(`${n % 2 ? 'docs' : 'blog'}/${n}.html`, `/gone/${n}`));
  const tickets = build([...many, broken('docs/a.html', '/footer', { related })], (file) => [`@${file.slice(0, 4)}`]);
  expect(tickets.map(({ keys, owners }) => `${keys.length} ${owners}`).sort()).toEqual([
    '1 @docs',
    '1000 @blog',
    '1000 @docs',
    '200 @blog',
    '200 @docs',
  ]);
  expect(tickets[0].body).toContain('Not listed: 4801 more places.');
  for (const ticket of tickets) expect(issueOf(ticket).body).toMatch(/on the same paths\.$/);
});

const pieces = [
  '@octo',
  '@a/b',
  '#12',
  'GH-3',
  'a/b#4',
  'deadbeef1',
  'https://x.example',
  'www.x.example',
  'a@x.example',
  '&#64;x',
  '<img src=x>',
  '<!-- answerwright:v1 ca978112ca1b -->',
  '![a](b)',
  '`',
  '```',
  '\\',
  '*',
  '_',
  '~~',
  '|',
  '$',
  ':tada:',
  '1.',
  '-',
  '>',
  '\n',
  '\r',
  ' ',
  ' ',
  'tide',
  '“',
  '”.',
  '(',
];
const pageText = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 10 }).map((parts) => parts.join(''));

test('text shows as it was written', () => {
  fc.assert(
    fc.property(pageText, (text) => {
      const shown = parse(asText(text)).map(({ value = '' }) => value);
      expect(shown.join('')).toBe(text.replace(/\s+/g, ' ').trim());
    }),
  );
});

test('page text makes no mention, reference, markup or marker', () => {
  fc.assert(
    fc.property(pageText, (text) => {
      const data = { expected: text, owner: `Growth ${text}` };
      const made = finding(text, { rule: text, message: text, help: text, selector: text, data });
      const { title, body } = issueOf(build([made])[0]);
      const nodes = parse(body);
      const live = nodes.filter(({ type }) => type === 'text').map(({ value }) => value);
      expect(live.join(' ')).not.toMatch(/[@#<&$]|GH-|deadbeef|:tada/);
      expect(
        nodes
          .map(({ type }) => type)
          .filter((type) => !/^(?:root|list|listItem|paragraph|strong|text|inlineCode)$/.test(type)),
      ).toEqual(['html']);
      expect(title).not.toMatch(/@\w|#\d|GH-\d|<!|\n/);
    }),
  );
});

test('a fourth sentence to reword makes one chore of them all', () => {
  const findings = ['a', 'b', 'c', 'd'].map((word) => finding(`${word}.md`, { message: `“${word}” is filler.` }));
  expect(build(findings.slice(1))).toHaveLength(3);
  expect(build(findings).map(({ title }) => title)).toEqual(['filler: 4 places in 4 files']);
});
