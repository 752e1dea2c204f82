// Starting a site takes longer than most cases do, so they run in turn on one. Each file under
// `cases` also runs alone.

import './cases/allowances.ts';
import './cases/early-ends.ts';
import './cases/gone-threads.ts';
import './cases/names.ts';
import './cases/recalls.ts';
