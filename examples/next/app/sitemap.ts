import { sitemapEntries } from '@answerwright/publish';
import type { MetadataRoute } from 'next';
import { pages } from '@/lib/pages';

export default function sitemap(): MetadataRoute.Sitemap {
  return sitemapEntries(pages);
}
