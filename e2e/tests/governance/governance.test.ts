// Starting a node takes longer than most cases do, so they run in turn on one. Each file under
// `cases` also runs alone.

// First, because it compares all storage, which other cases' due work would change.
import './cases/bad-input.ts';

import './cases/allowances.ts';
import './cases/apis.ts';
import './cases/ballots.ts';
import './cases/doomed-calls.ts';
import './cases/early-ends.ts';
import './cases/evidence.ts';
import './cases/gone-threads.ts';
import './cases/mandates.ts';
import './cases/names.ts';
import './cases/officers.ts';
import './cases/pot.ts';
import './cases/puppets.ts';
import './cases/recalls.ts';
import './cases/tokenless.ts';
