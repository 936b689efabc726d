import { defineSite, type RobotsRule } from '@answerwright/publish';
import type { Element } from 'hast';
import type { Metadata } from 'next';

const meta = defineSite({ url: new URL('https://tidewater.example'), name: 'Tidewater' });
const page = { title: 'Pricing', description: 'What each plan costs.' };

export const metadata: Metadata = meta(page).next();
export const extended: Metadata = { ...meta({ ...page, published: new Date(0) }).next(), icons: '/icon.png' };
export const elements: Element[] = meta({ ...page, alternates: { de: '/de' } }).hast();
export const rules: RobotsRule[] = ['noindex', 'none', 'max-snippet:-1', 'unavailable_after: 2027-01-01'];

// @ts-expect-error A page needs a title.
meta({ description: page.description });
// @ts-expect-error A page needs a description.
meta({ title: page.title });
// @ts-expect-error Nor may it be missing at run time.
meta({ title: page.title, description: undefined });
// @ts-expect-error A misspelt rule would leave the page indexed.
meta({ ...page, robots: ['no-index'] });
// @ts-expect-error A misspelt key.
meta({ ...page, cannonical: '/' });
// @ts-expect-error A site needs its URL.
defineSite({ name: 'Tidewater' });
