import type { Article, BlogPosting, NewsArticle } from 'schema-dts';
import { credits, type Credits } from './agent.js';
import type { Built, Input, Names, Types } from './input.js';
import { build } from './shape.js';
import { speakable, type Speakable } from './speakable.js';

interface ArticleFields extends Credits, Speakable {}

/** Forum posts have requirements of their own, and a builder that knows them. */
type ArticleName = Exclude<Names<Article>, 'DiscussionForumPosting' | 'SocialMediaPosting'>;

const fields = { ...credits, speakable };

/** An Article, or a subtype such as TechArticle. Google requires no property of it. */
export function article<const T extends Types<ArticleName> = 'Article'>(input: Input<T, ArticleFields>): Built<T> {
  return build({ type: 'Article', fields }, input);
}

/** A post on a blog. */
export function blogPosting<const T extends Types<Names<BlogPosting>> = 'BlogPosting'>(
  input: Input<T, ArticleFields>,
): Built<T> {
  return build({ type: 'BlogPosting', fields }, input);
}

/** A NewsArticle, or a subtype such as OpinionNewsArticle. */
export function newsArticle<const T extends Types<Names<NewsArticle>> = 'NewsArticle'>(
  input: Input<T, ArticleFields>,
): Built<T> {
  return build({ type: 'NewsArticle', fields }, input);
}
