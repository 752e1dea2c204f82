import type { Thread } from '../../api/types/index.ts';

export const titleOf = ({ title }: Thread): string => title ?? 'A thread whose title is withheld';
