import { describe } from '../../../site.js';

export const generateStaticParams = () => [{ name: 'northhaven' }];

export async function generateMetadata({ params }) {
  const { name } = await params;
  return describe(`Tides at ${name}`, `/ports/${name}`);
}

export default async function Page({ params }) {
  return (
    <>
      <h1>Tides at {(await params).name}</h1>
      <p>High water comes twice a day at this port.</p>
    </>
  );
}
