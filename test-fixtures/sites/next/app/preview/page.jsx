import { describe } from '../../site.js';

export const metadata = describe('Coming features', '/preview');

export default function Page() {
  return (
    <>
      <h1>Coming features</h1>
      <p>Wind surge warnings are being tried at three harbours.</p>
    </>
  );
}
