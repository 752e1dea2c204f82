import type { Category, Thread } from '../../api/types/index.ts';

/** A thread, and what the viewer may do in it. */
export interface Setting {
  thread: Thread;
  category?: Category;
  all: Category[];
  /** Whether members can write in it. */
  isOpen: boolean;
  /** Whether the viewer can moderate it. If it is closed, they can only remove it or its posts. */
  moderates: boolean;
}
