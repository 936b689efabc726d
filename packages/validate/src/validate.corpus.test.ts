import { readFileSync } from 'node:fs';
import { validate } from '@answerwright/validate';
import { expect, test } from 'vitest';
import { inContext } from '../../../test-fixtures/gallery.js';
import { corpus } from '../../../test-fixtures/project.js';
import { lineage, membersOf, properties, superseded, types } from './vocabulary/vocabulary.js';

const lines = (name) =>
  readFileSync(corpus(`schema-org/${name}`), 'utf8')
    .trim()
    .split('\n')
    .map(JSON.parse);

/** Every example with a vocabulary fault, and what the fault is. */
const FAULTY = {
  'eg-0145': 'the currency "UDC"',
  'eg-0232': 'a URL that starts "http://http://"',
  'eg-0281': 'a URL with no scheme',
  'eg-0290': 'prices with a dollar sign',
  'eg-0291': 'the type "Best for the Money"',
  'eg-0292': 'prices with a dollar sign',
  'eg-0293': 'the type "Best for the Money"',
  'eg-0318': 'a language map that no context declares',
  'eg-0419': 'a URL with no scheme',
  'issue-template-examples.txt:1': 'the placeholder type "@@@@"',
};

test('schema.org’s examples run in three syntaxes, and only the faulty ones get vocabulary issues', () => {
  const faulty = new Set();
  let items = 0;
  for (const example of lines('examples.jsonl')) {
    for (const syntax of ['jsonld', 'microdata', 'rdfa'].filter((name) => example.has[name])) {
      const result = validate(example[syntax]);
      items += result.items.length;
      if (result.issues.some(({ code }) => /^(?:unknown|wrong|invalid|too)-/.test(code))) faulty.add(example.id);
    }
  }
  expect([...faulty].sort()).toEqual(Object.keys(FAULTY));
  expect(items).toBeGreaterThan(1000);
});

test('the table agrees with the published vocabulary', () => {
  const names = (value) =>
    [value ?? []]
      .flat()
      .flatMap((entry) => /^schema:(.+)/.exec(entry['@id'] ?? entry)?.[1] ?? [])
      .sort();
  const differences = [];
  const compare = (name, what, ours, theirs) =>
    String(ours) === String(theirs) || differences.push(`${name} ${what}: ${ours} / ${theirs}`);
  for (const term of JSON.parse(readFileSync(corpus('schema-org/vocabulary-30.0.jsonld'), 'utf8'))['@graph']) {
    const [name] = names(term);
    const kinds = [term['@type']].flat();
    // schema-dts leaves out this one superseded property, which has no domain.
    if (!name || name === 'interactionCount') continue;
    if (kinds.includes('rdf:Property')) {
      const { domains = [], ranges = [] } = properties().get(name) ?? {};
      compare(
        name,
        'lacks domains',
        '',
        names(term['schema:domainIncludes']).filter((type) => !domains.some((domain) => lineage(type).has(domain))),
      );
      compare(
        name,
        'lacks ranges',
        '',
        names(term['schema:rangeIncludes']).filter((type) => !ranges.includes(type)),
      );
    } else if (kinds.includes('rdfs:Class')) {
      compare(name, 'is known', types().has(name), true);
      compare(
        name,
        'lacks parents',
        '',
        names(term['rdfs:subClassOf']).filter((parent) => !lineage(name).has(parent)),
      );
    } else {
      for (const type of names(kinds)) compare(name, `is a member of ${type}`, membersOf(type).includes(name), true);
      continue;
    }
    compare(name, 'successor', superseded().get(name) ?? '', names(term['schema:supersededBy'])[0] ?? '');
  }
  expect(differences).toEqual([]);
});

/** Why we differ from Adobe's validator, by Google's documentation. Each pattern is for a sample's name and the property. */
const EXPLAINED = [
  [
    /^Breadcrumb\/(?:rdfa-)?invalid4/,
    'A relative URL is resolved against the page; Google’s own test passes the JSON-LD sample.',
  ],
  [
    /^Clip\/missing-required.* endOffset/,
    'endOffset is only recommended, and we give no advice on a feature that is out of reach.',
  ],
  [/^(?:HowTo|Recipe).* (?:itemListElement|text)$/, 'A HowToStep needs text or itemListElement, not both.'],
  [
    /^ImageObject\/dataUrl/,
    'The image has no licence, creator or credit, so it does not aim at the Image metadata feature.',
  ],
  [/^Organization\/invalid.* name/, 'The Organization feature requires nothing; name is recommended.'],
  [/^Person\/invalid.* name/, 'No feature is for a Person alone.'],
  [
    /^Product\/offer_with_no_parent/,
    'Our test puts the Offer in a Product, where it needs a price. Alone, it gets no issue.',
  ],
];

test('every difference from Adobe’s gallery is explained', () => {
  const differences = [];
  for (const sample of lines('adobe-gallery.jsonl')) {
    const { items, issues } = validate(inContext(sample));
    const optional = items.flatMap(({ features }) => features.flatMap((feature) => feature.optional));
    const words = ({ properties: names }) => names.flatMap((name) => name.split('.'));
    const concerns = (theirs, ours) => words(theirs).some((word) => `${ours.path} ${ours.message}`.includes(word));
    for (const theirs of sample.issues) {
      const advice = theirs.severity !== 'ERROR';
      const found = issues.some((ours) => (advice || ours.code !== 'missing-recommended') && concerns(theirs, ours));
      const listed = advice && optional.some((path) => words(theirs).includes(path.split('.').at(-1)));
      if (!found && !listed) differences.push(`${sample.name} theirs ${theirs.properties.join('|')}`);
    }
    for (const ours of issues.filter(({ severity }) => severity === 'error')) {
      if (!sample.issues.some((theirs) => concerns(theirs, ours))) differences.push(`${sample.name} ours ${ours.path}`);
    }
  }
  expect(differences.filter((difference) => !EXPLAINED.some(([pattern]) => pattern.test(difference)))).toEqual([]);
  expect(EXPLAINED.filter(([pattern]) => !differences.some((difference) => pattern.test(difference)))).toEqual([]);
});
