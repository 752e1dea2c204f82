// The forum's calls on posts, by each way of keeping them and of paying.

import { CUSTODIES, type Custody } from '../../../src/index.ts';
import { type Recipe, type Traits, signed } from '../recipe.ts';
import { type Payment, goneThread, moderator, replies, resident, thread } from '../state/towns.ts';
import { LETTER, text, times } from '../values.ts';
import type { World } from '../world.ts';
import { sponsored } from './categories.ts';

type Size = 'small' | 'largest';

const SIZES: Size[] = ['small', 'largest'];
const POSTS_IN_A_BATCH = 100;

function body({ limits }: World, size: Size): Buffer {
  return size === 'small' ? LETTER : text(limits.forum.text);
}

function paidBy(payment: Payment, event: string): Traits {
  return payment === 'sponsored' ? sponsored(event) : { event: `forum.${event}` };
}

function addPost(kept: Custody | 'unstored', size: Size, payment: Payment): Recipe {
  const kind = `forum.addPost/${kept.toLowerCase()}-${size}-${payment}`;
  return signed(kind, paidBy(payment, 'PostAdded'), (world, index) => {
    const { id, author } = thread(world, index, payment, kept === 'Record' ? kept : 'Light');
    return [author, id, body(world, size), kept !== 'unstored', 0];
  });
}

function editPostText(custody: Custody, size: Size): Recipe {
  const kind = `forum.editPostText/${custody.toLowerCase()}-${size}`;
  return signed(kind, sponsored('PostTextUpdated'), (world, index) => {
    const { id, author } = thread(world, index, 'sponsored', custody);
    return [author, id, 0, body(world, size)];
  });
}

function deletePosts(size: Size, payment: 'sponsored' | 'tokenless'): Recipe {
  const [name, payer] =
    payment === 'sponsored' ? ([payment, 'pot'] as const) : (['free', 'nobody'] as const);
  return signed(
    `forum.deletePosts/${size}-${name}`,
    { event: 'forum.PostDeleted', payer },
    (world, index) => {
      const count = size === 'small' ? 1 : world.limits.forum.batch;
      return [
        resident(world, index, payment).member,
        replies(world, index, payment, 'Light', count),
        true,
      ];
    },
  );
}

export const POSTS: Recipe[] = [
  ...(['unstored', ...CUSTODIES] as const).flatMap((kept) =>
    SIZES.map((size) => addPost(kept, size, 'sponsored')),
  ),
  addPost('unstored', 'small', 'paid'),
  addPost('Light', 'small', 'paid'),
  addPost('Light', 'small', 'declined'),
  ...CUSTODIES.flatMap((custody) => SIZES.map((size) => editPostText(custody, size))),
  signed('forum.react', sponsored('PostReacted'), (world, index) => {
    const { id, author } = thread(world, index, 'sponsored', 'Light');
    return [author, id, 0, index];
  }),
  ...SIZES.flatMap((size) => [deletePosts(size, 'sponsored'), deletePosts(size, 'tokenless')]),
  ...CUSTODIES.map((custody) =>
    signed(
      `forum.moderatePost/${custody.toLowerCase()}`,
      sponsored('PostModerated'),
      (world, index) => {
        const [post] = replies(world, index, 'sponsored', custody, 1);
        return [moderator(world, index), ...post, text(world.limits.forum.rationale)];
      },
    ),
  ),
  signed('forum.moderateGonePost', sponsored('GonePostModerated'), (world, index) => [
    moderator(world, index),
    resident(world, index).town.deepest.Light,
    goneThread(world, index),
    1,
    text(world.limits.forum.rationale),
  ]),
  signed(
    'utility.batch/posts',
    { event: 'forum.PostAdded', batch: POSTS_IN_A_BATCH },
    (world, index) => {
      const { members } = resident(world, index, 'paid').town;
      const first = index - (index % members.length);
      const post = (nth: number): Buffer => {
        const { id } = thread(world, first + (nth % members.length), 'paid', 'Light');
        return world.encode('forum.addPost', id, LETTER, false, 0);
      };
      return [members[index % members.length], times(POSTS_IN_A_BATCH, post)];
    },
  ),
];
