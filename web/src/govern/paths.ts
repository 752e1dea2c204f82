import { paths } from '../app/paths.ts';

const withQuery = (path: string, query?: Record<string, string>): string =>
  query ? `${path}?${new URLSearchParams(query).toString()}` : path;

const page =
  (name: string) =>
  (community: number, query?: Record<string, string>): string =>
    withQuery(`${paths.community(community)}/${name}`, query);

export const governPaths = {
  ballots: page('ballots'),
  newBallot: page('ballots/new'),
  ballot: (community: number, ballot: number) => page(`ballots/${ballot}`)(community),
  changes: page('changes'),
  admit: page('admit'),
  rules: page('rules'),
  reports: page('moderation'),
  approvals: page('moderation/approvals'),
  decisions: page('moderation/decisions'),
  actions: page('moderation/forum'),
  subjects: (kind: string) => withQuery('/network', kind === 'Validator' ? undefined : { kind }),
  subject: (subject: number) => `/network/subjects/${subject}`,
  proposals: '/network/proposals',
  council: '/network/council',
};
