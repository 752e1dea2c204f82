import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { type Activity, activities, dismiss } from './activity.ts';

const STAGES = { signing: 'Signing', sent: 'Sent', included: 'In a block', final: 'Final' };
const STEPS = ['sent', 'included', 'final'];

function Progress({ id, label, stage, failure }: Activity): VNode {
  return (
    <div class={`toast ${failure ? 'failed' : ''}`}>
      <div class="row spread nowrap">
        <span>
          <strong>{label}:</strong> {failure ?? STAGES[stage]}
        </span>
        <button
          class="button quiet icon"
          aria-label="Dismiss"
          onClick={() => {
            dismiss(id);
          }}
        >
          <X />
        </button>
      </div>
      {!failure && <progress aria-hidden max={STEPS.length} value={STEPS.indexOf(stage) + 1} />}
    </div>
  );
}

/** Shows how far each of the user's transactions has come. */
export function ActivityTray(): VNode {
  return (
    <div class="tray" role="status" aria-label="Progress">
      {activities.value.map((activity) => (
        <Progress key={activity.id} {...activity} />
      ))}
    </div>
  );
}
