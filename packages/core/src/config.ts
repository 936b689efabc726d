import { z } from 'zod';
import type { Severity } from './finding.js';
import { type GenerateConfig, generateSchema } from './generate-config.js';
import type { Limits } from './limits.js';
import { type MonitorConfig, monitorSchema } from './monitor-config.js';
import type { Rule } from './rule.js';
import { isRecord, parseWith } from './validation.js';

/** `recommended` is bearable on any site; `strict` adds the answer-engine house style. */
export type Preset = 'recommended' | 'strict' | 'none';

export const HOSTS = ['any', 'github-pages', 'netlify', 'cloudflare', 'vercel'] as const;

/** A static host. */
export type Host = (typeof HOSTS)[number];

/** A rule's severity, alone or with its options. */
export type RuleSetting = Severity | 'warn' | 'off' | readonly [Severity | 'warn' | 'off', Record<string, unknown>?];

/** Settings for some files only. Later overrides win. */
export interface Override {
  /** Globs, relative to the config file. */
  files: readonly string[];
  preset?: Preset;
  rules?: Record<string, RuleSetting>;
  language?: string;
}

/** What `answerwright.config.*` exports, and what the plugins accept. */
export interface Config {
  preset?: Preset;
  /** The public URL of the site's root, with its base path if it has one. */
  site?: string;
  /** The golden record: the path of its file or folder, relative to the config file, or the record itself. */
  facts?: string | object;
  /** How the host maps URLs to the files of a built folder. The default accepts what any of them would serve. */
  host?: Host;
  rules?: Record<string, RuleSetting>;
  customRules?: readonly Rule[];
  overrides?: readonly Override[];
  /** Globs of files to skip, relative to the config file. */
  ignore?: readonly string[];
  /** The language of files that state none, in their text or their path. */
  language?: string;
  limits?: Partial<Limits>;
  /** What `answerwright generate` writes. */
  generate?: GenerateConfig;
  /** What `answerwright monitor` asks, and where it keeps the answers. */
  monitor?: MonitorConfig;
  /** A run that misses one of these exits with 1. */
  thresholds?: { minScore?: number; maxWarnings?: number; maxScoreDrop?: number };
  /**
   * For `--changed`: which built pages come from which sources, as globs relative to the config file. `[path]` is the
   * source's path under its glob's folder, without the extension: `{ 'content': 'dist/[path]' }`.
   */
  sources?: Record<string, string | readonly string[]>;
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config;
}

const globs = z.array(z.string().min(1));
const size = z.int().positive().optional();
const layer = {
  preset: z.enum(['recommended', 'strict', 'none']).optional(),
  rules: z.record(z.string(), z.custom<RuleSetting>()).optional(),
  language: z
    .string()
    .regex(/^[a-z]{2,3}(?:[-_][a-z\d]+)*$/i, 'expected a language tag such as “en” or “pt-BR”')
    .optional(),
};

const schema = z.strictObject({
  ...layer,
  site: z.url({ protocol: /^https?$/, error: 'expected a URL such as https://tidewater.example' }).optional(),
  facts: z
    .union([z.string().min(1), z.custom<object>(isRecord)], { error: 'expected the path of the record' })
    .optional(),
  host: z.enum(HOSTS).optional(),
  customRules: z.array(z.custom<Rule>()).optional(),
  overrides: z.array(z.strictObject({ files: globs.min(1), ...layer })).optional(),
  ignore: globs.optional(),
  generate: generateSchema.optional(),
  monitor: monitorSchema.optional(),
  limits: z
    .strictObject({
      fileSize: size,
      elements: size,
      nesting: size,
      jsonDepth: size,
      yamlAliases: size,
      responseSize: size,
      sitemapSize: size,
    })
    .optional(),
  thresholds: z
    .strictObject({
      minScore: z.number().min(0).max(100).optional(),
      maxWarnings: z.int().min(0).optional(),
      maxScoreDrop: z.number().min(0).optional(),
    })
    .optional(),
  sources: z.record(z.string().min(1), z.union([z.string().min(1), globs])).optional(),
});

export const CONFIG_KEYS: readonly string[] = Object.keys(schema.shape);

/** Checks a config's shape. Rule ids and options are checked when it is resolved against the rules. */
export function parseConfig(value: unknown): Config {
  return parseWith(schema, value, []);
}
