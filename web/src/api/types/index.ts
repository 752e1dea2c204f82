// The answers of a host's API, which `/api/v1/openapi.json` describes field by field.
// A time is in milliseconds since the Unix epoch.

export type * from './community.ts';
export type * from './forum.ts';
export type * from './groups.ts';
export type * from './host.ts';
export type * from './messages.ts';
