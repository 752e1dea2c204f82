import type { Author } from '../../api/types/index.ts';

const LIST = new Intl.ListFormat('en-GB');

/** "alice, bob and charlie". */
export const listed = (names: string[]): string => LIST.format(names);

export const handles = (members: Author[]): string => listed(members.map((it) => it.handle));

/** An account's handle if it is among `known`, and otherwise its whole address. */
export const nameOf = (known: Author[], account: string): string =>
  known.find((member) => member.account === account)?.handle ?? account;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
