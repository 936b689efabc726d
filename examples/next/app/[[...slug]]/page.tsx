import { JsonLd } from '@answerwright/schema/react';
import { evaluate } from '@mdx-js/mdx';
import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import * as runtime from 'react/jsx-runtime';
import rehypeSlug from 'rehype-slug';
import { remarkFacts } from 'remark-answerwright';
import remarkFrontmatter from 'remark-frontmatter';
import { pages } from '@/lib/pages';
import { meta, record } from '@/lib/site';

type Props = { params: Promise<{ slug?: string[] }> };

export const dynamicParams = false;

export function generateStaticParams() {
  return pages.map(({ slug }) => ({ slug: slug ? [slug] : [] }));
}

async function pageOf({ params }: Props) {
  const { slug = [] } = await params;
  return pages.find((page) => page.slug === slug.join('/')) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { title, description = '', url, authors, published, updated, indexable } = await pageOf(props);
  const robots = indexable ? [] : (['noindex'] as const);
  return meta({ title, description, path: url, authors, published, updated, robots }).next();
}

function Note({ children }: { children: ReactNode }) {
  return <p role="note">{children}</p>;
}

export default async function Page(props: Props) {
  const { file, source, graph } = await pageOf(props);
  // Compiled here rather than by a bundler's loader, whose cache would outlive a change of the record.
  const { default: Content } = await evaluate(
    { path: `content/${file}`, value: source },
    { ...runtime, remarkPlugins: [remarkFrontmatter, [remarkFacts, { record }]], rehypePlugins: [rehypeSlug] },
  );
  return (
    <main>
      <JsonLd data={graph} />
      <Content components={{ Note }} />
    </main>
  );
}
