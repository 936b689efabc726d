// For sibling packages only. Nothing here is promised to users.
export { type Address, addressOf, DEFAULT_DATABASE } from './store/address.js';
export { describePolicy, formatTerminal } from './report/format-terminal.js';
