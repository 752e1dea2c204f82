// The wiki's messages, as `docs/messages.md` has them.

import { audienceOf } from '../../groups/names.ts';
import type { Activity } from '../../messages/speak.ts';
import type { Change } from './changes.ts';

export const paragraph = (content: string): Activity => ({
  type: 'Create',
  object: { type: 'Paragraph', content },
});

export const modification = (article: string, group: string, changes: Change[]): Activity => ({
  type: 'Add',
  object: { type: 'Modification', changes },
  target: article,
  audience: audienceOf(group),
});
