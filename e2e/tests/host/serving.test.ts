// What one host takes and serves. The cases run in turn on one node and one host, and each file under
// `cases` also runs alone.

import './cases/activitypub.ts';
import './cases/bad-messages.ts';
import './cases/ban-reach.ts';
import './cases/bans.ts';
import './cases/churn.ts';
import './cases/disputes.ts';
import './cases/erasure.ts';
import './cases/forum.ts';
import './cases/gone-threads.ts';
import './cases/government.ts';
import './cases/groups.ts';
import './cases/interoperability.ts';
import './cases/messages.ts';
import './cases/overlay.ts';
import './cases/replay.ts';
import './cases/requests.ts';
import './cases/search.ts';
import './cases/stake.ts';
import './cases/stream.ts';
import './cases/text.ts';
import './cases/wiki.ts';
import './cases/wiki-limits.ts';
