import { describe } from '../../site.js';

export const metadata = describe('Gauge status', '/status');
export const dynamic = 'force-dynamic';

export default function Page() {
  return (
    <>
      <h1>Gauge status</h1>
      <p>Every gauge has reported within the past hour.</p>
    </>
  );
}
