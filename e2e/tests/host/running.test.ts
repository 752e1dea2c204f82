// Hosts that stop, are killed, lose their node, and talk to each other. The cases share one node, and
// go from those that index its chain most often to the one that makes it long.

import './cases/stopping.ts';
import './cases/kills.ts';
import './cases/convergence.ts';
import './cases/conduct.ts';
import './cases/following.ts';
