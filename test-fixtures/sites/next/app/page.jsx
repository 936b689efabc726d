import Image from 'next/image';
import Link from 'next/link';
import { BASE, describe } from '../site.js';
import chart from './icon.png';

export const metadata = describe('Tide forecasts for harbours', '');

const SOUND = [
  '/guides/moorings',
  '/guides/écluses',
  '/ports/any',
  '/plans',
  '/news/moorings',
  '/manual/moorings',
  '/company',
  '/learn/moorings',
  '/old',
  '/preview',
  '/feed.xml',
  '/api/ping',
  '/tables#day-299',
  '/crew/deck',
];
const BROKEN = ['/missing', '/guides/unwritten', '/withdrawn', '/learn/unwritten', '/crew/disbanded', '/about#nobody'];

export default function Home() {
  return (
    <>
      <h1>Tide forecasts for harbours</h1>
      <p>Tidewater forecasts the water level at your berth, ten days ahead.</p>
      <Image src={chart} alt="A tide curve" />
      <Image src={`${BASE}/buoy.png`} alt="A buoy" width={32} height={32} />
      <Image src={`${BASE}/lost.png`} alt="A pier" width={32} height={32} />
      <ul>
        {[...SOUND, ...BROKEN].map((href) => (
          <li key={href}>
            <Link href={href}>{href}</Link>
          </li>
        ))}
      </ul>
    </>
  );
}
