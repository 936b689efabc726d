import { describe } from '../../site.js';

export const metadata = describe('About Tidewater', '/about');

export default function Page() {
  return (
    <>
      <h1>About Tidewater</h1>
      <p>We run gauges in forty harbours and publish what they measure.</p>
    </>
  );
}
