import type { Finding } from '@answerwright/core';
import { limitExceeded, sourceFinding, startOfFile } from '@answerwright/core/internal';
import type { Survey } from './survey-data.js';

/** A finding for each sitemap that was too large to read. Like a page's, it cannot be turned off. */
export function oversizedSitemaps({ sitemaps }: Survey): Finding[] {
  return sitemaps.flatMap(({ file, failure }) =>
    failure?.kind === 'too-large'
      ? sourceFinding(limitExceeded('sitemapSize', `The sitemap is not read: ${failure.reason}.`), startOfFile(file))
      : [],
  );
}
