// The forum's calls on threads and their polls.

import { type Recipe, signed } from '../recipe.ts';
import { goneThread, largestPoll, moderator, resident, thread } from '../state/towns.ts';
import { LETTER, text } from '../values.ts';
import { sponsored } from './categories.ts';

export const THREADS: Recipe[] = [
  signed('forum.createThread/small', sponsored('ThreadCreated'), (world, index) => {
    const { member, town } = resident(world, index);
    return [member, town.deepest.Record, text(world.limits.forum.title), LETTER, null];
  }),
  signed('forum.createThread/poll', sponsored('ThreadCreated'), (world, index) => {
    const { member, town } = resident(world, index);
    return [member, town.deepest.Light, text(world.limits.forum.title), LETTER, largestPoll(world)];
  }),
  signed('forum.createThread/largest', sponsored('ThreadCreated'), (world, index) => {
    const { member, town } = resident(world, index);
    const { forum } = world.limits;
    return [member, town.deepest.Record, text(forum.title), text(forum.text), largestPoll(world)];
  }),
  signed('forum.editThreadTitle', sponsored('ThreadTitleUpdated'), (world, index) => {
    const { id, author } = thread(world, index, 'sponsored', 'Light');
    return [author, id, text(world.limits.forum.title)];
  }),
  signed('forum.moveThread', sponsored('ThreadMoved'), (world, index) => {
    const { id, town } = thread(world, index, 'sponsored', 'Light');
    world.afterwards(() => {
      world.as(town.members[0], 'forum.moveThread', id, town.deepest.Light);
    });
    return [moderator(world, index), id, town.deepest.spare];
  }),
  signed('forum.archiveThread', sponsored('ThreadArchived'), (world, index) => {
    const { id, town } = thread(world, index, 'sponsored', 'Light');
    world.afterwards(() => {
      world.as(town.members[0], 'forum.archiveThread', id, false);
    });
    return [moderator(world, index), id, true];
  }),
  signed('forum.voteOnPoll', sponsored('PollVoted'), (world, index) => {
    const poll = thread(world, index, 'sponsored', 'polled');
    const { members } = poll.town;
    return [
      members[(index + poll.voted++) % members.length],
      poll.id,
      world.limits.forum.alternatives - 1,
    ];
  }),
  signed('forum.deleteThread/sponsored', sponsored('ThreadDeleted'), (world, index) => {
    const { id, author } = thread.take(world, index, 'sponsored', 'polled');
    return [author, id, true];
  }),
  signed(
    'forum.deleteThread/free',
    { event: 'forum.ThreadDeleted', payer: 'nobody' },
    (world, index) => {
      const { id, author } = thread.take(world, index, 'tokenless', 'polled');
      return [author, id, true];
    },
  ),
  ...(['polled', 'Record'] as const).map((form) =>
    signed(
      `forum.moderateThread/${form.toLowerCase()}`,
      sponsored('ThreadModerated'),
      (world, index) => {
        const { id } = thread.take(world, index, 'sponsored', form);
        return [moderator(world, index), id, text(world.limits.forum.rationale)];
      },
    ),
  ),
  signed('forum.moderateGoneThread', sponsored('GoneThreadModerated'), (world, index) => [
    moderator(world, index),
    resident(world, index).town.deepest.Light,
    goneThread(world, index),
    text(world.limits.forum.rationale),
  ]),
];
