// The cases run in turn, on one node and one host. Each file under `cases` also runs alone.

import './cases/allowances.ts';
import './cases/articles.ts';
import './cases/ballots.ts';
import './cases/communities.ts';
import './cases/failures.ts';
import './cases/forum.ts';
import './cases/groups.ts';
import './cases/light-client.ts';
import './cases/messages.ts';
import './cases/receipts.ts';
import './cases/stake.ts';
import './cases/text.ts';
