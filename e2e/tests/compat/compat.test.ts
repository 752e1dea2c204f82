// Today's programs against the fixtures that the released ones made. See docs/compatibility.md.

import './cases/comparisons.ts';
import './cases/interfaces.ts';
import './cases/stored-data.ts';
