import type { VNode } from 'preact';
import { useIsRuntime2 } from '../../chain/hooks.ts';
import type { DecisionKind } from '../officers/decisions.ts';

const LIFTING = 'No officer can lift a ballot’s ban: that takes another ballot.';

const SENTENCES: Partial<Record<DecisionKind, string>> = {
  Admit: 'No officer can expel someone whom a ballot admitted: that takes another ballot.',
  Grant: 'No officer can expel someone to whom a ballot granted power: that takes another ballot.',
  Ban: LIFTING,
  Disenfranchise: LIFTING,
  BanContent: LIFTING,
};

/** Says so if officers cannot undo this decision when a ballot takes it. */
export function Lasting({ kind }: { kind: DecisionKind }): VNode | null {
  const isRuntime1 = useIsRuntime2() === false;
  const sentence = SENTENCES[kind];
  return sentence && !isRuntime1 ? <p>{sentence}</p> : null;
}
