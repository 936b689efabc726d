// For sibling packages only. Nothing here is promised to users.
export {};
