import type { Resolved } from './resolve.js';

interface Preview {
  title: string;
  description: string;
  images?: { url: string; alt?: string; width?: number; height?: number }[];
}

/** The part of Next.js's `Metadata` that is filled in. It is assignable to that type. */
export interface NextMetadata {
  metadataBase: URL;
  title: { absolute: string };
  description: string;
  authors?: { name: string }[];
  robots: string;
  alternates?: { canonical: string; languages?: Record<string, string> };
  openGraph: Preview & { url?: string; siteName: string; locale?: string } & (
      { type: 'website' } | { type: 'article'; publishedTime?: string; modifiedTime?: string }
    );
  twitter: Preview & { card: 'summary' | 'summary_large_image'; site?: string };
}

/** To Next.js, a key that is present but undefined erases the layout's value or an `opengraph-image` file. */
function defined<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, each]) => each !== undefined)) as Value;
}

export function toNext(page: Resolved): NextMetadata {
  const { title, description, url, image, article, authors, versions } = page;
  const preview = (): Preview => ({ title, description, images: image && [defined(image)] });
  const kind = article ? { type: 'article' as const, ...article } : { type: 'website' as const };
  const languages = Object.keys(versions).length > 0 ? { ...versions } : undefined;
  return defined({
    // Next.js adds its own base path to the images that it generates.
    metadataBase: new URL(page.origin),
    title: { absolute: page.fullTitle },
    description,
    authors: authors.length > 0 ? authors.map((name) => ({ name })) : undefined,
    robots: page.robots,
    alternates: url ? defined({ canonical: url, languages }) : undefined,
    openGraph: defined({ ...kind, ...preview(), url, siteName: page.siteName, locale: page.locale }),
    twitter: defined({ card: page.card, site: page.handle, ...preview() }),
  });
}
