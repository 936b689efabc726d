import { article, breadcrumbList, graph, organization, person, webSite } from '@answerwright/schema';
import { expect, it } from 'vitest';

const url = 'https://tidewater.example';
const brand = organization({ name: 'Tidewater', url });
const idsOf = (built: { '@graph': readonly unknown[] }) =>
  built['@graph'].map((node) => (node as { '@id': string })['@id']);

it('links nested copies by reference and merges repeats', () => {
  const site = webSite({ name: 'Tidewater', url, publisher: brand });
  expect(graph(brand, site, organization({ url, email: 'hello@tidewater.example' }), false)).toEqual({
    '@context': 'https://schema.org',
    '@graph': [
      {
        '@id': `${url}#organization`,
        '@type': 'Organization',
        name: 'Tidewater',
        url,
        email: 'hello@tidewater.example',
      },
      {
        '@id': `${url}#website`,
        '@type': 'WebSite',
        name: 'Tidewater',
        url,
        publisher: { '@id': `${url}#organization` },
      },
    ],
  });
});

it('builds an id from the URL exactly as given, and prefers a given id', () => {
  expect(idsOf(graph(brand, organization({ url: `${url}/` })))).toEqual([
    `${url}#organization`,
    `${url}/#organization`,
  ]);
  expect(idsOf(graph(brand, organization({ '@id': `${url}#us`, url })))).toEqual([`${url}#us`]);
});

it('keeps apart two people who share a URL, in any order', () => {
  const [mara, ivo] = [person({ name: 'Mara Quill', url }), person({ name: 'Ivo Tern', url })];
  expect(new Set(idsOf(graph(mara, ivo))).size).toBe(2);
  expect(idsOf(graph(mara, ivo))).toEqual(idsOf(graph(ivo, mara)).reverse());
});

it('identifies a node without a URL by its content', () => {
  const author = person({ name: 'Mara Quill' });
  const [id] = idsOf(graph(author));
  expect(graph(article({ author }), author, author)['@graph']).toMatchObject([
    { author: { '@id': id } },
    { '@id': id },
  ]);
});

it('adds up differing values of one id', () => {
  const [first, second] = ['https://a.example/', 'https://b.example/'];
  const merged = graph(organization({ url, sameAs: first }), organization({ url, sameAs: [first, second] }));
  expect(merged['@graph']).toMatchObject([{ sameAs: [first, second] }]);
});

it('leaves its input alone, and its own output unchanged', () => {
  const nodes = [article({ url, publisher: brand }), breadcrumbList(`${url}/guides`)];
  const before = structuredClone(nodes);
  expect(graph(graph(...nodes))).toEqual(graph(...nodes));
  expect(nodes).toEqual(before);
});
