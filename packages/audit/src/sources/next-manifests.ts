import { join } from 'node:path';
import { UsageError } from '@answerwright/core';
import { parseWith, reasonOf } from '@answerwright/core/internal';
import { z } from 'zod';
import type { FolderTree } from './folder-tree.js';

const regex = z.string().transform((source) => new RegExp(source, 'i'));
const conditions = z.array(z.unknown()).optional();
const rule = z.object({
  source: z.string(),
  regex,
  destination: z.string().default(''),
  has: conditions,
  missing: conditions,
  internal: z.boolean().default(false),
});
const rules = z.array(rule).default([]);
const phases = z.object({ beforeFiles: rules, afterFiles: rules, fallback: rules });
// The rules of next.config ignore letter case; routes do not.
const routeList = z
  .array(z.object({ page: z.string(), regex: z.string().transform((source) => new RegExp(source)) }))
  .default([]);

/** A redirect, rewrite or header rule of next.config. */
export type NextRule = z.output<typeof rule>;

const routes = z.object({
  basePath: z.string().default(''),
  i18n: z.object({ defaultLocale: z.string(), locales: z.array(z.string()) }).nullish(),
  redirects: z.array(rule.extend({ statusCode: z.number().default(307) })).default([]),
  headers: z.array(rule.extend({ headers: z.array(z.object({ key: z.string(), value: z.string() })) })).default([]),
  rewrites: z.preprocess((value = []) => (Array.isArray(value) ? { afterFiles: value } : value), phases),
  staticRoutes: routeList,
  dynamicRoutes: routeList,
});
const prerender = z.object({
  dynamicRoutes: z.record(z.string(), z.object({ fallback: z.unknown() })).default({}),
  notFoundRoutes: z.array(z.string()).default([]),
});
const named = z.record(z.string(), z.unknown()).default({});
const meta = z.object({
  status: z.number().default(200),
  headers: z.record(z.string(), z.union([z.string(), z.array(z.string())])).default({}),
});

function readJson<Schema extends z.ZodType>(tree: FolderTree, path: string, schema: Schema): z.output<Schema> {
  try {
    return parseWith(schema, JSON.parse(tree.text(path) ?? '{}'), []);
  } catch (thrown) {
    throw new UsageError(`${join(tree.root, path)} cannot be read (${reasonOf(thrown)}). Run \`next build\` again.`);
  }
}

/** What a build says of itself. The formats were measured on Next.js 16. */
export interface NextManifests extends z.output<typeof routes> {
  trailingSlash: boolean;
  /** Dynamic routes that serve only the pages that were built. */
  closed: Set<string>;
  /** Paths whose `getStaticProps` gave `notFound`. */
  notFound: Set<string>;
  /** Routes that are handlers rather than pages. */
  handlers: Set<string>;
  /** Whether middleware or a proxy may answer any URL. */
  intercepted: boolean;
}

export function readNextManifests(tree: FolderTree): NextManifests {
  const config = z.object({ config: z.object({ trailingSlash: z.boolean().optional() }).optional() });
  const { dynamicRoutes, notFoundRoutes } = readJson(tree, 'prerender-manifest.json', prerender);
  const { middleware } = readJson(tree, 'server/middleware-manifest.json', z.object({ middleware: named }));
  const { functions } = readJson(tree, 'server/functions-config-manifest.json', z.object({ functions: named }));
  const app = Object.entries(readJson(tree, 'app-path-routes-manifest.json', z.record(z.string(), z.string())));
  return {
    ...readJson(tree, 'routes-manifest.json', routes),
    trailingSlash: readJson(tree, 'required-server-files.json', config).config?.trailingSlash ?? false,
    closed: new Set(Object.keys(dynamicRoutes).filter((page) => dynamicRoutes[page]?.fallback === false)),
    notFound: new Set(notFoundRoutes),
    handlers: new Set(app.filter(([file]) => file.endsWith('/route')).map(([, route]) => route)),
    intercepted: Object.keys(middleware).length > 0 || '/_middleware' in functions,
  };
}

/** The status and headers that lie beside a built page or body. */
export function readNextMeta(tree: FolderTree, path: string): { status: number; headers: Record<string, string> } {
  const { status, headers } = readJson(tree, path.replace(/\.(?:html|body)$/, '.meta'), meta);
  const entries = Object.entries(headers).map(([name, value]): [string, string] => [
    name.toLowerCase(),
    [value].flat().join('\n'),
  ]);
  return { status, headers: Object.fromEntries(entries) };
}
