// A built site of any number of small pages, with navigation, links, distinct text and a sitemap index.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { nameOf, writer } from './prose.js';

export const ORIGIN = 'https://tidewater.example';
const PER_SECTION = 100;
const PER_SITEMAP = 10_000;
const SITEMAP = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

const pathOf = (n) => (n === 0 ? '/' : `/${nameOf(Math.floor(n / PER_SECTION))}/${nameOf(n)}.html`);
const link = (n) => `<a href="${pathOf(n)}">${nameOf(n)} guide</a>`;

function page(n, total) {
  const w = writer(n);
  const url = ORIGIN + pathOf(n);
  const title = `The ${nameOf(n)} guide to ${w.word()} and ${w.word()}`;
  const description = w.sentences(2);
  const items = (numbers) => numbers.map((to) => `<li>${link(to % total)}</li>`).join('');
  const article = { '@context': 'https://schema.org', '@type': 'Article', headline: title, url };
  // As on a real site, some faults are a template's and some are one page's.
  const fault = n % 50 === 7 ? ` <a href="/retired/${n}.html">Earlier ${w.word()} guide</a>` : '';
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>${title}</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="description" content="${description}">
<link rel="canonical" href="${url}"><meta property="og:title" content="${title}">
<script type="application/ld+json">${JSON.stringify(article)}</script></head>
<body><header><nav><ul>${items([0, 1, 2, 3, 4, 5, 6, 7])}</ul></nav></header>
<main><h1>${title}</h1><p>${w.sentences(3)}</p>
<h2 id="use">How does ${nameOf(n)} work?</h2><p>${w.sentences(3)} See the ${link(w.below(total))}.${fault}</p>
<h2 id="next">Further ${w.word()} guides</h2><p>${w.sentence()}</p><ul>${items([n + 1, n * 2, n * 2 + 1])}</ul></main>
<footer><a href="/#use">How Tidewater works</a></footer></body></html>
`;
}

export function largeSite(folder, total) {
  function write(path, text) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const sitemaps = [];
  for (let first = 0; first < total; first += PER_SITEMAP) {
    const urls = [];
    for (let n = first; n < Math.min(total, first + PER_SITEMAP); n++) {
      write(n === 0 ? 'index.html' : pathOf(n), page(n, total));
      urls.push(`<url><loc>${ORIGIN}${pathOf(n)}</loc></url>\n`);
    }
    write(`sitemap-${first}.xml`, `<urlset ${SITEMAP}>\n${urls.join('')}</urlset>\n`);
    sitemaps.push(`<sitemap><loc>${ORIGIN}/sitemap-${first}.xml</loc></sitemap>\n`);
  }
  write('sitemap.xml', `<sitemapindex ${SITEMAP}>\n${sitemaps.join('')}</sitemapindex>\n`);
  write('robots.txt', `User-agent: *\nAllow: /\nSitemap: ${ORIGIN}/sitemap.xml\n`);
  return folder;
}
