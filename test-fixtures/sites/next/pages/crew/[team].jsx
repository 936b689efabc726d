import Head from 'next/head';

export const getStaticPaths = () => ({ paths: ['/crew/deck', '/crew/disbanded'], fallback: false });
export const getStaticProps = ({ params }) => (params.team === 'disbanded' ? { notFound: true } : { props: params });

export default function Crew({ team }) {
  return (
    <main>
      <Head>
        <title>{`The ${team} crew`}</title>
        <meta name="description" content={`Who is in the ${team} crew, and what they look after.`} />
      </Head>
      <h1>The {team} crew</h1>
      <p>They keep the gauges clean and level.</p>
    </main>
  );
}
