// The cases that need no real consensus run in turn on one node. Each file also runs alone.

import './cases/bad-input.ts';
import './cases/council.ts';
import './cases/proposals.ts';
import './cases/stake.ts';
import './cases/upgrades.ts';
import './cases/validators.ts';

// Last, because it leaves the chain's only validator without its approval.
import './cases/reports.ts';
