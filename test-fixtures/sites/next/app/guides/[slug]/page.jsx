import { describe } from '../../../site.js';

export const dynamicParams = false;
export const generateStaticParams = () => [{ slug: 'moorings' }, { slug: 'écluses' }];

export async function generateMetadata({ params }) {
  const { slug } = await params;
  return describe(`Guide to ${decodeURIComponent(slug)}`, `/guides/${slug}`);
}

export default async function Page({ params }) {
  const name = decodeURIComponent((await params).slug);
  return (
    <>
      <h1>Guide to {name}</h1>
      <p>Read the forecast before you approach {name}.</p>
    </>
  );
}
