import { describe } from '../../site.js';

export const metadata = describe('Plans and prices', '/pricing');

export default function Page() {
  return (
    <>
      <h1>Plans and prices</h1>
      <p>Each harbour pays one flat fee, however many berths it has.</p>
    </>
  );
}
