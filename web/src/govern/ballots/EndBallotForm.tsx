import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useApi } from '../../api/hooks.ts';
import { TxForm, type TxFormProps } from '../../chain/TxForm.tsx';
import type { Ballot } from '../types.ts';

interface Props extends Omit<TxFormProps, 'onDone' | 'onCancel'> {
  ballot: number;
  close: () => void;
}

/**
 * The dialog of a call that ends a ballot. It goes once the ballot has ended, also if someone else
 * ended it, or the connection was lost while the call was on its way.
 */
export function EndBallotForm({ ballot, close, ...form }: Props): VNode {
  const status = useApi<Ballot>(`ballots/${ballot}`).data?.status ?? 'Open';
  const dismiss = (): void => {
    close();
  };
  useEffect(() => {
    if (status !== 'Open') dismiss();
  }, [status]);
  return <TxForm {...form} onDone={dismiss} onCancel={dismiss} />;
}
