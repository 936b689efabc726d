/** How often each finding occurs in one file, by `keyOf`. */
export type Tally = Map<string, number>;

/** What a team has accepted. Files are named relative to the baseline's folder, and live pages by their path. */
export interface Baseline {
  score: number;
  files: Map<string, Tally>;
  /** Causes that nearly every HTML page has, and so comes from a template. New pages have them too. */
  shared: Map<string, { count: number; except: Set<string> }>;
  /** The ids of each page's headings. */
  anchors: Map<string, string[]>;
}

export const emptyBaseline = (score: number): Baseline => ({
  score,
  files: new Map(),
  shared: new Map(),
  anchors: new Map(),
});

export const keyOf = (rule: string, identity: string): string => `${rule} ${identity}`;
export const ruleOf = (key: string): string => key.slice(0, key.indexOf(' '));

export function add(files: Map<string, Tally>, file: string, key: string, count = 1): void {
  const tally = files.get(file) ?? new Map<string, number>();
  if (count > 0) files.set(file, tally.set(key, (tally.get(key) ?? 0) + count));
}
