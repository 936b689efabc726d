import { robotsRules } from '@answerwright/publish';
import type { MetadataRoute } from 'next';
import { meta } from '@/lib/site';

export default function robots(): MetadataRoute.Robots {
  return robotsRules({ training: 'block', sitemap: `${meta.url}sitemap.xml` });
}
