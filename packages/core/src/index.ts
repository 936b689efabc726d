export { type Config, defineConfig, type Host, type Override, type Preset, type RuleSetting } from './config.js';
export { UsageError } from './errors.js';
export type { Edit, Finding, Location, Severity, Suggestion } from './finding.js';
export type { GenerateConfig, RobotsPolicy } from './generate-config.js';
export type { Limits } from './limits.js';
export type {
  Block,
  Document,
  Field,
  FrontMatter,
  Heading,
  Link,
  Metadata,
  Prose,
  Section,
  Sentence,
} from './model.js';
export type { AssistantConfig, MonitorConfig } from './monitor-config.js';
export type { Delivery, Failure, Hop, Rendered } from './delivery.js';
export type { Head, LinkTag, MetaTag, Page, PageElement, PageKind, PageText } from './page.js';
export { defineRule, type Rule } from './rule.js';
export type { Format, Position, Range, Source } from './source.js';
