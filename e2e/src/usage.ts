/** A fault in the command line. */
export class BadUsage extends Error {}
