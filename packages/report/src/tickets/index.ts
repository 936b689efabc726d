// For sibling packages only. Nothing here is promised to users.
export { type FindingTicket, SEVERITIES, ticketsOf } from './build.js';
export { type Cause, causesOf, type OwnersOf } from './causes.js';
export { type Filing, GitHubFiler, type Issue } from './github.js';
export type { GitHubOptions } from './github-api.js';
export { incidentTickets, isMonitorReport } from './incidents.js';
export { readFindings } from './read-findings.js';
export { asCode, asOwner, asText } from './text.js';
export { issueOf, type Ticket } from './ticket.js';
