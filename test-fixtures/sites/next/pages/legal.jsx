import Head from 'next/head';

export default function Legal() {
  return (
    <main>
      <Head>
        <title>Terms of service</title>
      </Head>
      <h1>Terms of service</h1>
      <p>A forecast does not replace the judgement of a pilot.</p>
    </main>
  );
}
