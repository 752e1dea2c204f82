-- The block in which a ballot was closed or withdrawn, if that was before its end.
ALTER TABLE ballots ADD COLUMN closed_early INTEGER;
ALTER TABLE ballots ADD COLUMN withdrawn INTEGER NOT NULL DEFAULT 0;

-- The origin of the event that removed a category for good.
ALTER TABLE categories ADD COLUMN removal INTEGER;
UPDATE categories SET removal = actions.origin FROM actions
	WHERE actions.event = 'CategoryRemoved' AND actions.category = categories.id;

-- From this format on, only a moderator removes a whole thread. An author who hides a thread removes
-- its opening post, and the title and the poll with that. Replies that are erased already are read
-- from the chain again.
CREATE TEMP TABLE hidden_threads AS SELECT id FROM threads WHERE removed AND action IS NULL;
UPDATE posts SET removed = 1, editable = 0 WHERE thread IN hidden_threads AND position = 0;
UPDATE threads SET removed = 0, (posts, last_position, last_origin, last_time) = (
	SELECT count(*), ifnull(max(position), 0), ifnull(origin, 0), ifnull(created, 0)
	FROM posts WHERE posts.thread = threads.id AND NOT posts.banned AND NOT posts.removed
) WHERE id IN hidden_threads;
INSERT OR IGNORE INTO restorations SELECT origin, id FROM post_texts
	WHERE thread IN hidden_threads AND erased AND NOT hidden;
DROP TABLE hidden_threads;

-- The blocks that were indexed in format 1, which skipped the events of runtime version 2, and that
-- have not been read again since. It has at most one row.
CREATE TABLE backfill (first_block INTEGER NOT NULL, last_block INTEGER NOT NULL) STRICT;
INSERT INTO backfill SELECT 1, block FROM host WHERE block > 0;
