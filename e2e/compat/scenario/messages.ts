// A group, an article and a message of each type, all from the released command line.

import type { User } from '../../tests/cli/support/user.ts';
import type { Forum } from './forum.ts';

export interface Wiki {
  group: number;
  article: string;
}

/** The article as Nina last read it. */
export const ARTICLE_AS_READ = 'Turn the compost.\n\nKeep it damp.';
/** The article after Bob's later edit. */
export const ARTICLE_AS_EDITED = 'Turn the compost.\n\nKeep it warm.';

/** `others` has another home folder than Nina, so that hers has only her own files. */
export async function writeMessages(nina: User, others: User, { thread }: Forum): Promise<Wiki> {
  const [bob, eve] = ['//Bob', '//Eve'].map((key) => others.with({ key }));
  const group = await bob.makes('group', 'group create Growers --nickname bob --subject Compost');
  // The release takes a nickname that looks like Bob's.
  await nina.does(`group join ${group}`, 'b\u200bob');

  const article = await nina.sends(`article write Compost --group ${group}`, ARTICLE_AS_READ);
  await nina.does(`article read Compost --group ${group}`);
  await bob.does(`article edit Compost --group ${group}`, ARTICLE_AS_EDITED);

  const note = await nina.sends(`message send --group ${group}`, '@bob Who has the key?');
  await nina.does(`message edit ${note}`, '@bob Who has the key of the shed?');
  await bob.does(`message send --reply-to ${note}`, 'I have.');
  await bob.does('message rotate-key');
  await bob.does(`message undo ${await bob.sends(`message like ${note}`)}`);
  await bob.does(`message delete ${await bob.sends('message send Oops')}`);
  await bob.does(`group vote ${group} ${thread}/2 down`);
  await bob.does(`group repost ${group} ${thread}`);
  await bob.does(`message report ${thread}/1 Spam`);
  await eve.does('message send', 'Cheap compost here too.');
  return { group, article };
}
