const TRACKING = /^(?:utm_|ref$|source$|srsltid$|gclid$|fbclid$)/;

function parse(url: string): URL | undefined {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  return parsed && /^https?:$/.test(parsed.protocol) ? parsed : undefined;
}

const hostOf = ({ host }: URL): string => host.replace(/^www\./, '');

/** What the spellings of one page's URL share. Nothing for what is no web address. */
export function addressOf(url: string): string | undefined {
  const parsed = parse(url);
  if (!parsed) return undefined;
  const path = parsed.pathname.replace(/(?:\/index)?\.(?:html?|md)$/, '').replace(/\/$/, '');
  const query = new URLSearchParams([...parsed.searchParams].filter(([name]) => !TRACKING.test(name))).toString();
  return hostOf(parsed) + path + (query && `?${query}`);
}

/** Tells whether a URL is under one of the brand's, or on a subdomain. Nothing when no site is known. */
export function siteMatcher(sites: readonly (string | undefined)[]): ((url: string) => boolean) | undefined {
  const roots = sites.flatMap((site) => (site && parse(site)) || []);
  if (roots.length === 0) return undefined;
  return (url) => {
    const parsed = parse(url);
    return roots.some((root) => {
      if (!parsed) return false;
      // A site under a path shares its host with strangers.
      const base = root.pathname.replace(/\/$/, '');
      if (base) return hostOf(parsed) === hostOf(root) && `${parsed.pathname}/`.startsWith(`${base}/`);
      return `.${hostOf(parsed)}`.endsWith(`.${hostOf(root)}`);
    });
  };
}
