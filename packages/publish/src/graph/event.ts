import { isRecord } from '@answerwright/core/internal';
import { event, thing } from '@answerwright/schema';
import { isoDateOf } from './dates.js';
import { unlessRefused, webUrl } from './nodes.js';
import { pick, type Reading } from './reading.js';

const STATUSES = [
  [/cancel/i, 'EventCancelled'],
  [/postponed/i, 'EventPostponed'],
  [/rescheduled/i, 'EventRescheduled'],
  [/scheduled/i, 'EventScheduled'],
] as const;

interface Venue {
  name: string | undefined;
  address: string | Record<string, string | undefined>;
}

function placeOf({ plain }: Reading, venue: unknown, beside: unknown): Venue | undefined {
  const name = plain(isRecord(venue) ? venue.name : venue);
  const written = pick(venue, 'address') ?? beside;
  const part = (...names: string[]): string | undefined => plain(pick(written, ...names));
  const parts = {
    streetAddress: part('streetAddress', 'street'),
    addressLocality: part('addressLocality', 'city'),
    addressRegion: part('addressRegion', 'region', 'state'),
    postalCode: part('postalCode', 'zip'),
    addressCountry: part('addressCountry', 'country'),
  };
  if (Object.values(parts).some(Boolean)) return { name, address: parts };
  const address = plain(written) ?? name;
  return address && !webUrl(address) && !/^(?:online|virtual|remote|zoom|tb[ad])$/i.test(address)
    ? { name, address }
    : undefined;
}

/** The Event of the front matter, from its `event` table or its top level. It needs a name, a start and a place. */
export function eventOf(reading: Reading, image: string[]): object | undefined {
  const { field, plain, url, title, description } = reading;
  const table = field('event');
  const get = (...names: string[]): unknown => pick(table, ...names) ?? field(...names);
  const name = plain(pick(table, 'name', 'title')) ?? title;
  // The page's own `date` is when it was published.
  const startDate = isoDateOf(get('startDate', 'start', 'eventDate', 'startsAt') ?? pick(table, 'date'));
  const venue = get('location', 'venue');
  const place = placeOf(reading, venue, get('address'));
  const link = [venue, get('onlineUrl', 'joinUrl'), place ? undefined : pick(venue, 'url')]
    .map((value) => webUrl(value))
    .find(Boolean);
  const online = link ?? (/^(?:online|virtual)$/i.test(plain(venue) ?? '') ? url : undefined);
  if (!name || !startDate) return undefined;

  const endDate = isoDateOf(get('endDate', 'end', 'endsAt'));
  const status = STATUSES.find(([pattern]) => pattern.test(plain(get('eventStatus', 'status')) ?? ''))?.[1];
  const host = get('organizer');
  const hostName = plain(pick(host, 'name') ?? host);
  const common = {
    name,
    description,
    url,
    image,
    startDate,
    endDate: endDate && endDate >= startDate.slice(0, endDate.length) ? endDate : undefined,
    eventStatus: status && (`https://schema.org/${status}` as const),
    organizer: hostName
      ? { '@type': 'Organization' as const, name: hostName, url: webUrl(pick(host, 'url')) }
      : undefined,
  };
  const virtual = { '@type': 'VirtualLocation' as const, url: online };
  return unlessRefused(() => {
    if (place && online)
      return event({ ...common, location: [place, virtual], eventAttendanceMode: 'MixedEventAttendanceMode' });
    if (place) return event({ ...common, location: place });
    const eventAttendanceMode = 'https://schema.org/OnlineEventAttendanceMode';
    return online ? thing('Event', { ...common, location: virtual, eventAttendanceMode }) : undefined;
  });
}
