import { compareText } from '@answerwright/core/internal';
import type { FactValue, GoldenRecord } from '@answerwright/facts/pure';
import { compact, publicView, type RecordOptions } from './public-view.js';

interface Change {
  id: string;
  url?: string;
  title: string;
  content_text: string;
  date_published: string;
  _fact: { id: string; about: string; value: FactValue; previous?: FactValue };
}

/** A JSON Feed 1.1. Each item's `_fact` has the values as data. */
export interface ChangeFeed {
  version: 'https://jsonfeed.org/version/1.1';
  title: string;
  home_page_url?: string;
  items: Change[];
}

/** An item for each day on which a public fact took a value, newest first. A scheduled change appears on its day. */
export function changeFeed(record: GoldenRecord, options: RecordOptions = {}): ChangeFeed {
  const { facts, home, plain, format } = publicView(record, options);
  const items = facts.flatMap(({ fact, timeline, source }) =>
    timeline.flatMap((entry, index): Change[] => {
      const { value, since } = entry;
      const previous = timeline[index - 1]?.value;
      if (!since || JSON.stringify(previous) === JSON.stringify(value)) return [];
      const title = plain(fact.label) ?? fact.path;
      const values = previous === undefined ? [value] : [previous, value];
      return [
        compact({
          id: `${fact.path}@${since}`,
          url: entry === fact ? source : undefined,
          title,
          content_text: `${title}: ${values.map(format).join(' → ')}`,
          date_published: `${since}T00:00:00Z`,
          _fact: { id: fact.path, about: fact.about, value, ...(previous === undefined ? {} : { previous }) },
        }),
      ];
    }),
  );
  return {
    version: 'https://jsonfeed.org/version/1.1',
    title: `${record.brand.name}: changes to facts`,
    ...compact({ home_page_url: home }),
    items: items.sort((a, b) => compareText(b.date_published, a.date_published)),
  };
}
