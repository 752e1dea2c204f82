import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { block } from '../../api/live.ts';
import { useIsRuntime2 } from '../../chain/hooks.ts';
import { useCommunity, useViewer } from '../../community/context.ts';
import { signsUnasked } from '../../session/identity.ts';
import { governPaths } from '../paths.ts';
import type { Ballot } from '../types.ts';
import { CloseButton } from './CloseButton.tsx';
import { closeIfDecidedRecall, closing, isDecided } from './closing.ts';
import { isRecall, motionSentence } from './motions.ts';
import { useOpenBallots } from './open.ts';

/** Closes a decided recall where that needs no prompt, and otherwise asks the member to. */
export function DecidedRecall({ ballot }: { ballot: Ballot }): VNode | null {
  const { id } = useCommunity();
  const isRuntime2 = useIsRuntime2();
  const isAutomatic = isRuntime2 && signsUnasked.value;
  // An attempt that a lost connection ended is repeated with the next block.
  useEffect(() => {
    if (isAutomatic) void closeIfDecidedRecall(ballot.id);
  }, [ballot.id, isAutomatic, block.value]);
  if (!isRuntime2) return null;
  const isClosing = closing.value.includes(ballot.id);
  return (
    <section class="notice warning row spread" aria-label="Decided recall">
      <p role="status">
        The members have decided:{' '}
        <a href={governPaths.ballot(id, ballot.id)}>
          {motionSentence(ballot.motion, ballot.named)}
        </a>
        . {isClosing ? 'The ballot is being closed.' : 'It takes effect once the ballot is closed.'}
      </p>
      {!isClosing && <CloseButton ballot={ballot} />}
    </section>
  );
}

/** For members, the recalls that are decided and still open. `except` has its own page shown. */
export function DecidedRecalls({ except }: { except?: number }): VNode {
  const decided = useOpenBallots(useViewer() !== undefined).filter(
    (ballot) => ballot.id !== except && isRecall(ballot.motion) && isDecided(ballot),
  );
  return (
    <>
      {decided.map((ballot) => (
        <DecidedRecall key={ballot.id} ballot={ballot} />
      ))}
    </>
  );
}
