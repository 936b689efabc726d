import Link from 'next/link';
import { SITE } from '../site.js';

export const metadata = { metadataBase: new URL(SITE) };

const MENU = {
  '/': 'Home',
  '/about': 'About',
  '/pricing': 'Pricing',
  '/tables': 'Tide tables',
  '/status': 'Status',
  '/legal': 'Terms',
};

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <nav>
          {Object.entries(MENU).map(([href, name]) => (
            <Link key={href} href={href}>
              {name}
            </Link>
          ))}
        </nav>
        <main>{children}</main>
      </body>
    </html>
  );
}
