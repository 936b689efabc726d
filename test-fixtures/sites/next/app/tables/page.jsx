import { Suspense } from 'react';
import { describe } from '../../site.js';

export const metadata = describe('Tide tables', '/tables');

async function Tables() {
  await new Promise((resolve) => setTimeout(resolve, 50));
  const days = Array.from({ length: 300 }, (_, day) => (
    <p key={day} id={`day-${day}`}>
      On day {day}, high water reaches {300 + day} centimetres at the outer pier.
    </p>
  ));
  return (
    <article>
      <h1>Tide tables</h1>
      {days}
    </article>
  );
}

export default function Page() {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <Tables />
    </Suspense>
  );
}
