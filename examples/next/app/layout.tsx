import Link from 'next/link';
import type { ReactNode } from 'react';
import { pages } from '@/lib/pages';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en-GB">
      <body>
        <nav>
          <ul>
            {pages
              .filter(({ indexable }) => indexable)
              .map(({ slug, title }) => (
                <li key={slug}>
                  <Link href={`/${slug}`}>{title}</Link>
                </li>
              ))}
          </ul>
        </nav>
        {children}
      </body>
    </html>
  );
}
