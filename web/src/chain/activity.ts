// The user's transactions that are on their way.

import { signal } from '@preact/signals';
import { AlreadyDone, sentence } from '../lib/errors.ts';
import type { MakeCall } from './quote.ts';
import type { Outcome, SendOptions, Stage } from './transact.ts';

/** How long a final transaction stays listed. */
const LINGER_MS = 4_000;

export interface Activity {
  id: number;
  label: string;
  stage: Stage;
  failure?: string;
}

export const activities = signal<Activity[]>([]);

let lastId = 0;

const isUnfinished = ({ stage }: Activity): boolean => stage !== 'final';

export function dismiss(id: number): void {
  activities.value = activities.value.filter((activity) => activity.id !== id);
}

/** Sends a call as `transact` does, and lists its progress under `label` from when it is sent. */
export async function send(
  label: string,
  make: MakeCall,
  onStage: (stage: Stage) => void,
  options?: SendOptions,
): Promise<Outcome> {
  const id = ++lastId;
  const change = (fields: Partial<Activity>): void => {
    activities.value = activities.value.map((it) => (it.id === id ? { ...it, ...fields } : it));
  };
  try {
    const { transact } = await import('./transact.ts');
    const outcome = await transact(
      make,
      (stage) => {
        if (stage === 'sent')
          activities.value = [...activities.value.filter(isUnfinished), { id, label, stage }];
        else change({ stage });
        onStage(stage);
      },
      options,
    );
    setTimeout(dismiss, LINGER_MS, id);
    return outcome;
  } catch (error) {
    if (error instanceof AlreadyDone) dismiss(id);
    else change({ failure: sentence(error) });
    throw error;
  }
}
