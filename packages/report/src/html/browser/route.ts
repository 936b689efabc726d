/** What is on show. It lives in the URL's fragment, so that a view can be reloaded and shared. */
export type Route = Partial<
  Record<'view' | 'q' | 'rule' | 'severity' | 'page' | 'verdict' | 'agent' | 'fact' | 'sort' | 'part', string>
>;

export const currentRoute = (): Route => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export function hrefOf(route: Route): string {
  return `#${new URLSearchParams(Object.entries(route).filter(([, value]) => value)).toString()}`;
}

/** Whether a text has every word of a query. */
export function matcherOf(query = ''): (text: () => string) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => {
    const lower = words.length > 0 ? text().toLowerCase() : '';
    return words.every((word) => lower.includes(word));
  };
}
