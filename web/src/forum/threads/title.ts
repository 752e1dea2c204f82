import type { Thread } from '../../api/types/index.ts';

export const titleOf = ({ title, withheld }: Thread): string =>
  title ??
  (withheld?.cause === 'hidden'
    ? 'A thread that its author deleted'
    : 'A thread whose title is withheld');
