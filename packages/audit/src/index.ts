export { defineRule, type Finding, type Page, UsageError } from '@answerwright/core';
export type { Report } from '@answerwright/report';
export { auditHtml, type AuditHtmlOptions } from './audit-html.js';
export { auditSite, type AuditSiteOptions } from './audit-site.js';
export { parseRobots, type Robots } from './formats/robots.js';
export { auditHandler, type AuditHandlerOptions } from './handler/audit-handler.js';
