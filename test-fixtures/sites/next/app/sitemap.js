import { urlOf } from '../site.js';

const PATHS = [
  '',
  '/about',
  '/pricing',
  '/tables',
  '/status',
  '/legal',
  '/guides/moorings',
  '/guides/%C3%A9cluses',
  '/ports/northhaven',
  '/crew/deck',
];

export default function sitemap() {
  return PATHS.map((path) => ({ url: urlOf(path) }));
}
