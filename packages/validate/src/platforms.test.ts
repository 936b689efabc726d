// Sound markup in the shapes that common platforms emit. None of it may raise an error or a warning.
import { validate } from '@answerwright/validate';
import { expect, test } from 'vitest';

const SITE = 'https://tidewater.example';
const PAGE = `${SITE}/spring-tides/`;
const node = (type, id, rest) => ({ '@type': type, '@id': id, ...rest });
const to = (id) => ({ '@id': id });
/** PHP's json_encode escapes slashes. */
const script = (data, context = 'https://schema.org') =>
  `<script type="application/ld+json" class="schema">${JSON.stringify({ '@context': context, ...data }).replaceAll('/', '\\/')}</script>`;
const page = (...parts) =>
  `<!doctype html><html><head><link rel="canonical" href="${PAGE}"></head><body>${parts.join('')}</body></html>`;

const [WRITER, LOGO, PHOTO] = [`${SITE}/#/schema/person/7f3a`, `${SITE}/#/schema/logo/image/`, `${PAGE}#primaryimage`];
const picture = (id) =>
  node('ImageObject', id, {
    inLanguage: 'en-US',
    url: `${SITE}/a.jpg`,
    contentUrl: `${SITE}/a.jpg`,
    width: 1200,
    height: 630,
    caption: '',
  });
const yoast = (...nodes) =>
  script({
    '@graph': [
      ...nodes,
      node('BreadcrumbList', `${PAGE}#breadcrumb`, {
        itemListElement: [
          { '@type': 'ListItem', position: 1, name: 'Home', item: `${SITE}/` },
          { '@type': 'ListItem', position: 2, name: 'Spring tides' },
        ],
      }),
      node('WebSite', `${SITE}/#website`, {
        url: `${SITE}/`,
        name: 'Tidewater',
        description: '',
        publisher: to(`${SITE}/#organization`),
        potentialAction: [
          {
            '@type': 'SearchAction',
            target: { '@type': 'EntryPoint', urlTemplate: `${SITE}/?s={search_term_string}` },
            'query-input': {
              '@type': 'PropertyValueSpecification',
              valueRequired: true,
              valueName: 'search_term_string',
            },
          },
        ],
      }),
      node(['Person', 'Organization'], `${SITE}/#organization`, {
        name: 'Tidewater',
        logo: picture(LOGO),
        image: to(LOGO),
      }),
    ],
  });
const webPage = (type, rest) =>
  node(type, PAGE, {
    url: PAGE,
    name: 'Spring tides - Tidewater',
    isPartOf: to(`${SITE}/#website`),
    breadcrumb: to(`${PAGE}#breadcrumb`),
    potentialAction: [{ '@type': 'ReadAction', target: [PAGE] }],
    ...rest,
  });
const offer = {
  '@type': 'Offer',
  availability: 'http://schema.org/InStock',
  price: '49.00',
  priceCurrency: 'USD',
  url: `${PAGE}?variant=1`,
};
const stars = { '@type': 'AggregateRating', ratingValue: '4.80', reviewCount: 12 };

test.each([
  [
    'a Yoast post with an FAQ block',
    ['Article', 'Breadcrumb', 'Site name', 'Organization'],
    yoast(
      node('Article', `${PAGE}#article`, {
        isPartOf: to(PAGE),
        author: { name: 'Editor', '@id': WRITER },
        headline: 'Spring tides',
        datePublished: '2026-03-01T09:00:00+00:00',
        mainEntityOfPage: to(PAGE),
        wordCount: 812,
        commentCount: 0,
        image: to(PHOTO),
        thumbnailUrl: `${SITE}/Gezeiten-Übersicht.jpg`,
        keywords: ['moon'],
        articleSection: ['Guides'],
        copyrightYear: '2026',
        potentialAction: [{ '@type': 'CommentAction', name: 'Comment', target: [`${PAGE}#respond`] }],
      }),
      webPage(['WebPage', 'FAQPage'], { primaryImageOfPage: to(PHOTO), mainEntity: [to(`${PAGE}#faq-1`)] }),
      picture(PHOTO),
      node('Person', WRITER, { name: 'Editor', image: picture(`${SITE}/#/schema/person/image/`) }),
      node('Question', `${PAGE}#faq-1`, {
        position: 1,
        name: 'When?',
        answerCount: 1,
        acceptedAnswer: { '@type': 'Answer', text: 'At <b>full moon</b>.' },
      }),
    ),
  ],
  [
    'a Yoast author archive',
    ['Profile page', 'Breadcrumb', 'Site name', 'Organization'],
    yoast(webPage('ProfilePage'), node('Person', WRITER, { name: 'Editor', mainEntityOfPage: to(PAGE) })),
  ],
  [
    'a WooCommerce product on sale',
    ['Product snippet', 'Merchant listing', 'Review snippet', 'Review snippet'],
    script(
      node('Product', `${PAGE}#product`, {
        name: 'Tide clock',
        image: `${SITE}/a.jpg`,
        sku: 412,
        aggregateRating: stars,
        offers: [
          {
            '@type': 'Offer',
            priceValidUntil: '2027-12-31',
            seller: { '@type': 'Organization', name: 'Tidewater' },
            priceSpecification: [
              { '@type': 'UnitPriceSpecification', price: '39.00', priceCurrency: 'USD', valueAddedTaxIncluded: false },
              {
                '@type': 'UnitPriceSpecification',
                price: '49.00',
                priceCurrency: 'USD',
                valueAddedTaxIncluded: 'false',
                priceType: 'https://schema.org/ListPrice',
              },
            ],
          },
        ],
        review: [
          {
            '@type': 'Review',
            reviewRating: { '@type': 'Rating', bestRating: '5', ratingValue: '5', worstRating: '1' },
            author: { '@type': 'Person', name: 'A buyer' },
          },
        ],
      }),
      'https://schema.org/',
    ),
  ],
  [
    'a WordPress theme’s Microdata',
    ['Organization'],
    `<header itemtype="https://schema.org/WPHeader" itemscope="itemscope" itemid="#masthead">
    <div itemtype="https://schema.org/Organization" itemscope><a href="/" rel="home" itemprop="url"><span itemprop="name">Tidewater</span></a></div></header>
    <nav itemtype="https://schema.org/SiteNavigationElement" itemscope><a itemprop="url" href="#"><span itemprop="name">Menu</span></a></nav>
    <article itemtype="https://schema.org/CreativeWork" itemscope><h1 itemprop="headline">Spring tides</h1>
    <time datetime="2026-03-01T09:00:00+00:00" itemprop="datePublished">1 March</time><div itemprop="text"><p>They run high.</p></div></article>`,
  ],
  [
    'a breadcrumb plugin’s RDFa',
    ['Breadcrumb'],
    `<div typeof="BreadcrumbList" vocab="https://schema.org/">
    <span property="itemListElement" typeof="ListItem"><a property="item" typeof="WebPage" href="/" rel="nofollow"><span property="name">Home</span></a><meta property="position" content="1"></span>
    <span property="itemListElement" typeof="ListItem"><span property="name">Tides</span><meta property="url" content="${PAGE}"><meta property="position" content="2"></span></div>
    <meta property="og:title" content="Tides"><img typeof="foaf:Image" src="/a.jpg">`,
  ],
  [
    'a Shopify product with a review app',
    ['Organization', 'Product snippet', 'Merchant listing', 'Review snippet'],
    script(
      {
        '@type': 'Organization',
        name: 'Tidewater',
        logo: '//tidewater.example/cdn/logo.png?v=1',
        sameAs: ['', null, ''],
        url: SITE,
      },
      'http://schema.org',
    ) +
      script(
        node('Product', '/spring-tides/#product', {
          brand: { '@type': 'Brand', name: 'Tidewater' },
          category: '',
          name: 'Tide clock',
          image: `${SITE}/a.jpg`,
          sku: null,
          offers: { ...offer, '@id': '/spring-tides/?variant=1#offer' },
        }),
        'http://schema.org/',
      ) +
      script(node('Product', `${PAGE}#product`, { aggregateRating: stars })),
  ],
  [
    'Shopify variants',
    ['Product variants', 'Product snippet', 'Merchant listing'],
    script(
      node('ProductGroup', '/spring-tides/#product', {
        name: 'Tide clock',
        productGroupID: '88',
        hasVariant: [
          node('Product', '/spring-tides/?variant=1#variant', {
            name: 'Tide clock - Brass',
            gtin: '0012345678905',
            image: `${SITE}/a.jpg`,
            offers: offer,
          }),
        ],
      }),
      'http://schema.org/',
    ),
  ],
  [
    'a Next.js page, whose payload repeats the markup',
    ['Article'],
    script({
      '@type': 'BlogPosting',
      headline: 'Spring tides',
      datePublished: '2026-03-01T09:00:00.000Z',
      image: '/og?title=Spring tides',
      author: { '@type': 'Person', name: 'Editor' },
    }) +
      `<script>self.__next_f.push([1,${JSON.stringify('["$","script",null,{"type":"application/ld+json","itemScope":true}]')}]); if (typeof window == "object") {}</script>`,
  ],
])('%s', (_, expected, markup) => {
  const { items, issues } = validate(page(markup));
  expect(issues.filter(({ severity }) => severity !== 'info')).toEqual([]);
  expect(items.flatMap(({ features }) => features.flatMap(({ name, eligible }) => (eligible ? name : [])))).toEqual(
    expected,
  );
});
