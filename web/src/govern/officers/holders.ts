import { type List, useList } from '../../api/hooks.ts';
import type { Author, Office } from '../../api/types/index.ts';
import type { Term } from '../types.ts';

export const useTerms = (): List<Term> => useList<Term>('offices', {}, Infinity);

/** Those who sit in an office, once that is known. */
export function useHolders(office: Office): Author[] | undefined {
  return useTerms().data?.flatMap((term) => (term.office === office ? [term.member] : []));
}
