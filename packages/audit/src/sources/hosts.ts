import type { Host } from '@answerwright/core';

type Outcome = 'serves' | 'redirects' | 'missing';

/** How a static host maps URLs to files. */
export interface HostProfile {
  /** `/a`, when there is an a.html. */
  bare: Outcome;
  /** `/a/`, when there is an a.html. */
  slashed: Outcome;
  /** `/b`, when there is a b/index.html. */
  folder: Outcome;
  /** Whether `/a.html` redirects to `/a`. */
  dropsExtension: boolean;
  /** When a line of `_redirects` beats a file. `never` means that the host reads neither it nor `_headers`. */
  redirectsWin: 'always' | 'when-forced' | 'never';
  /** Of a line of `_redirects` that names none. */
  defaultStatus: number;
}

/** From a 2021 survey of hosts and from their documentation, as of 2026-12-21; not measured. */
export const HOST_PROFILES: Record<Host, HostProfile> = {
  any: {
    bare: 'serves',
    slashed: 'serves',
    folder: 'serves',
    dropsExtension: false,
    redirectsWin: 'when-forced',
    defaultStatus: 301,
  },
  'github-pages': {
    bare: 'serves',
    slashed: 'missing',
    folder: 'redirects',
    dropsExtension: false,
    redirectsWin: 'never',
    defaultStatus: 301,
  },
  netlify: {
    bare: 'serves',
    slashed: 'redirects',
    folder: 'redirects',
    dropsExtension: false,
    redirectsWin: 'when-forced',
    defaultStatus: 301,
  },
  cloudflare: {
    bare: 'serves',
    slashed: 'redirects',
    folder: 'redirects',
    dropsExtension: true,
    redirectsWin: 'always',
    defaultStatus: 302,
  },
  vercel: {
    bare: 'missing',
    slashed: 'missing',
    folder: 'serves',
    dropsExtension: false,
    redirectsWin: 'never',
    defaultStatus: 308,
  },
};

/** Vercel with `cleanUrls` in its vercel.json. */
export const VERCEL_CLEAN: HostProfile = { ...HOST_PROFILES.vercel, bare: 'serves', dropsExtension: true };
