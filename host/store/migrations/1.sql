-- A time is in milliseconds since the Unix epoch. An `origin` is a block's number times 2^24, plus the
-- index of an event in it. A `target` is a URN. A list of accounts is JSON.

CREATE TABLE host (
	genesis BLOB NOT NULL,
	-- The communities that it follows, or null for all.
	communities TEXT,
	-- The last block whose effects are here.
	block INTEGER NOT NULL,
	hash BLOB NOT NULL,
	-- The last of `texts` that `search` has taken in.
	indexed INTEGER NOT NULL DEFAULT 0
) STRICT;

-- All text that a ban can erase. No row ever moves, so none leaves a copy behind in the file: rows are
-- only appended, and erasing or restoring one overwrites it with as many bytes.
CREATE TABLE texts (
	id INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	part INTEGER NOT NULL,
	thread INTEGER,
	position INTEGER,
	revision INTEGER,
	origin INTEGER,
	time INTEGER,
	erased INTEGER NOT NULL DEFAULT 0,
	bytes BLOB NOT NULL
) STRICT;
CREATE INDEX texts_by_post ON texts (thread, position) WHERE thread IS NOT NULL;
CREATE INDEX texts_erased ON texts (community) WHERE erased AND thread IS NOT NULL;

-- The words of every text that is not erased, old revisions and hidden text too.
CREATE VIRTUAL TABLE search USING fts5 (
	words, content = '', columnsize = 0, tokenize = 'unicode61 remove_diacritics 2'
);
INSERT INTO search (search, rank) VALUES ('secure-delete', 1);

CREATE TABLE communities (
	id INTEGER PRIMARY KEY,
	name TEXT NOT NULL,
	params TEXT NOT NULL,
	members INTEGER NOT NULL DEFAULT 0,
	total_power INTEGER NOT NULL,
	rules_version INTEGER,
	rules TEXT
) STRICT;

CREATE TABLE members (
	id INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	account BLOB NOT NULL,
	handle TEXT NOT NULL,
	power INTEGER NOT NULL,
	joined INTEGER NOT NULL,
	-- The time at which they went, and the block of their ban.
	departed INTEGER,
	banned INTEGER,
	ban_reason TEXT,
	UNIQUE (community, account),
	UNIQUE (community, handle)
) STRICT;

CREATE TABLE keys (
	id INTEGER PRIMARY KEY,
	member INTEGER NOT NULL,
	key BLOB NOT NULL,
	block INTEGER NOT NULL,
	last_sequence INTEGER
) STRICT;
CREATE INDEX keys_by_member ON keys (member);

CREATE TABLE terms (
	community INTEGER NOT NULL,
	office TEXT NOT NULL,
	account BLOB NOT NULL,
	started INTEGER NOT NULL,
	ends INTEGER,
	PRIMARY KEY (community, office, account)
) STRICT, WITHOUT ROWID;

CREATE TABLE changes (
	community INTEGER NOT NULL,
	account BLOB NOT NULL,
	origin INTEGER NOT NULL,
	kind TEXT NOT NULL,
	power INTEGER NOT NULL,
	deadline INTEGER,
	approvers TEXT NOT NULL,
	suspended INTEGER NOT NULL DEFAULT 0,
	PRIMARY KEY (community, account)
) STRICT, WITHOUT ROWID;
CREATE INDEX changes_in_order ON changes (community, origin);

CREATE TABLE approvals (
	origin INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	decision TEXT NOT NULL,
	office TEXT NOT NULL,
	officer BLOB NOT NULL,
	time INTEGER NOT NULL,
	expires INTEGER NOT NULL,
	UNIQUE (community, decision, officer)
) STRICT;
CREATE INDEX approvals_by_expiry ON approvals (expires);

CREATE TABLE decisions (
	origin INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	decision TEXT NOT NULL,
	approvers TEXT NOT NULL,
	time INTEGER NOT NULL
) STRICT;
CREATE INDEX decisions_by_community ON decisions (community);

CREATE TABLE content_bans (
	community INTEGER NOT NULL,
	target TEXT NOT NULL,
	block INTEGER NOT NULL,
	PRIMARY KEY (community, target)
) STRICT, WITHOUT ROWID;

CREATE TABLE ballots (
	id INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	proposer BLOB NOT NULL,
	time INTEGER NOT NULL,
	ends INTEGER NOT NULL,
	total_power INTEGER NOT NULL,
	quorum INTEGER NOT NULL,
	approval INTEGER NOT NULL,
	ayes INTEGER NOT NULL DEFAULT 0,
	nays INTEGER NOT NULL DEFAULT 0,
	abstentions INTEGER NOT NULL DEFAULT 0,
	status TEXT NOT NULL DEFAULT 'Open',
	failure TEXT,
	motion TEXT NOT NULL,
	rationale TEXT NOT NULL
) STRICT;
CREATE INDEX ballots_by_community ON ballots (community);

CREATE TABLE votes (
	ballot INTEGER NOT NULL,
	account BLOB NOT NULL,
	vote TEXT NOT NULL,
	power INTEGER NOT NULL,
	PRIMARY KEY (ballot, account)
) STRICT, WITHOUT ROWID;

-- Open ballots that would recall the officer, or else lift the ban on the member or content, `target`.
CREATE TABLE disputes (
	community INTEGER NOT NULL,
	is_recall INTEGER NOT NULL,
	target TEXT NOT NULL,
	ballot INTEGER NOT NULL,
	opened INTEGER NOT NULL,
	PRIMARY KEY (community, is_recall, target, ballot)
) STRICT, WITHOUT ROWID;
CREATE INDEX disputes_by_ballot ON disputes (ballot);

-- What is to be erased from the block `due`, because it was banned, or else moderated or withdrawn.
CREATE TABLE erasures (
	community INTEGER NOT NULL,
	target TEXT NOT NULL,
	is_ban INTEGER NOT NULL,
	due INTEGER NOT NULL,
	approvers TEXT NOT NULL,
	suspended INTEGER NOT NULL DEFAULT 0,
	PRIMARY KEY (community, target, is_ban)
) STRICT, WITHOUT ROWID;
CREATE INDEX erasures_in_order ON erasures (due);

-- Erased texts that an unban has brought back, to be read from the chain again.
CREATE TABLE restorations (
	origin INTEGER NOT NULL,
	text INTEGER NOT NULL,
	PRIMARY KEY (origin, text)
) STRICT, WITHOUT ROWID;

CREATE TABLE categories (
	id INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	parent INTEGER,
	custody TEXT NOT NULL,
	-- What was set on it, and what holds in it because it was set there or above.
	archived INTEGER NOT NULL DEFAULT 0,
	deleted INTEGER NOT NULL DEFAULT 0,
	is_archived INTEGER NOT NULL DEFAULT 0,
	is_deleted INTEGER NOT NULL DEFAULT 0,
	threads INTEGER NOT NULL DEFAULT 0,
	posts INTEGER NOT NULL DEFAULT 0,
	stickies TEXT NOT NULL DEFAULT '[]',
	title TEXT NOT NULL,
	description TEXT NOT NULL
) STRICT;
CREATE INDEX categories_by_community ON categories (community);

CREATE TABLE moderators (
	category INTEGER NOT NULL,
	account BLOB NOT NULL,
	PRIMARY KEY (category, account)
) STRICT, WITHOUT ROWID;

CREATE TABLE actions (
	origin INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	event TEXT NOT NULL,
	moderator BLOB NOT NULL,
	target TEXT,
	category INTEGER,
	detail TEXT,
	time INTEGER NOT NULL
) STRICT;
CREATE INDEX actions_by_community ON actions (community);

-- A thread or post is `removed` by its author, or else by the moderator's `action`.
CREATE TABLE threads (
	id INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	category INTEGER NOT NULL,
	title INTEGER NOT NULL,
	poll INTEGER,
	archived INTEGER NOT NULL DEFAULT 0,
	closed INTEGER NOT NULL DEFAULT 0,
	banned INTEGER NOT NULL,
	removed INTEGER NOT NULL DEFAULT 0,
	action INTEGER,
	-- The posts that are neither banned nor removed, and the last of them.
	posts INTEGER NOT NULL DEFAULT 0,
	last_position INTEGER NOT NULL DEFAULT 0,
	last_origin INTEGER NOT NULL DEFAULT 0,
	last_time INTEGER NOT NULL DEFAULT 0,
	listed INTEGER GENERATED ALWAYS AS (posts > 0 AND NOT banned AND NOT removed)
) STRICT;
CREATE INDEX threads_by_community ON threads (community, last_origin) WHERE listed;
CREATE INDEX threads_by_category ON threads (category, last_origin) WHERE listed;

CREATE TRIGGER count_threads AFTER UPDATE OF category, posts, banned, removed ON threads BEGIN
	UPDATE categories SET threads = threads - 1, posts = posts - old.posts
		WHERE id = old.category AND old.listed;
	UPDATE categories SET threads = threads + 1, posts = posts + new.posts
		WHERE id = new.category AND new.listed;
END;

CREATE TABLE posts (
	thread INTEGER NOT NULL,
	position INTEGER NOT NULL,
	author INTEGER NOT NULL,
	origin INTEGER NOT NULL,
	created INTEGER NOT NULL,
	text INTEGER NOT NULL,
	reply_to INTEGER,
	editable INTEGER NOT NULL,
	-- Whether it or its author is.
	banned INTEGER NOT NULL,
	removed INTEGER NOT NULL DEFAULT 0,
	action INTEGER,
	PRIMARY KEY (thread, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX posts_by_author ON posts (author, origin);

-- Each text of a post or its thread that is not yet erased, or is, and whether readers may have it.
CREATE VIEW post_texts AS
	SELECT texts.id, texts.community, texts.thread, texts.position, texts.origin, texts.erased, posts.author,
		posts.banned OR posts.removed OR threads.banned OR threads.removed AS hidden
	FROM texts
	JOIN posts ON posts.thread = texts.thread AND posts.position = texts.position
	JOIN threads ON threads.id = posts.thread;

CREATE TABLE reactions (
	thread INTEGER NOT NULL,
	position INTEGER NOT NULL,
	value INTEGER NOT NULL,
	member INTEGER NOT NULL,
	origin INTEGER NOT NULL,
	PRIMARY KEY (thread, position, value, member)
) STRICT, WITHOUT ROWID;

CREATE TABLE poll_votes (
	thread INTEGER NOT NULL,
	account BLOB NOT NULL,
	alternative INTEGER NOT NULL,
	PRIMARY KEY (thread, account)
) STRICT, WITHOUT ROWID;

-- The posts that answer or mention a member.
CREATE TABLE notices (
	member INTEGER NOT NULL,
	origin INTEGER NOT NULL,
	thread INTEGER NOT NULL,
	position INTEGER NOT NULL,
	PRIMARY KEY (member, origin)
) STRICT, WITHOUT ROWID;

-- Every view of messages is computed from these rows as it is read, so their order cannot matter.
CREATE TABLE messages (
	-- Its canonical form, in `texts`.
	text INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	id BLOB NOT NULL,
	author INTEGER NOT NULL,
	sequence INTEGER NOT NULL,
	key BLOB NOT NULL,
	kind TEXT NOT NULL,
	target TEXT,
	published INTEGER NOT NULL,
	-- Its group, what it votes on there and how, and the article that has that paragraph.
	audience TEXT,
	votee TEXT,
	vote INTEGER,
	context BLOB,
	-- The hash of an article's subject.
	subject BLOB,
	hidden INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX messages_by_id ON messages (community, id, hidden);
CREATE INDEX messages_by_author ON messages (author, sequence);
CREATE INDEX messages_by_date ON messages (community, kind, published);
CREATE INDEX messages_by_target ON messages (community, target, kind, published, hidden)
	WHERE target IS NOT NULL;
CREATE INDEX messages_as_votes ON messages (community, audience, votee, author, vote, hidden) WHERE vote IS NOT NULL;
CREATE INDEX messages_as_posts ON messages (community, audience, published)
	WHERE vote IS NOT NULL AND kind NOT IN ('Like', 'Dislike');
CREATE INDEX messages_by_context ON messages (community, context, audience) WHERE context IS NOT NULL;
CREATE INDEX messages_by_subject ON messages (community, subject, published) WHERE subject IS NOT NULL;

-- The votes and modifications that wait for the message which they concern.
CREATE TABLE early (
	message INTEGER PRIMARY KEY,
	author INTEGER NOT NULL,
	awaits BLOB NOT NULL
) STRICT;
CREATE INDEX early_by_author ON early (author);
CREATE INDEX early_by_awaited ON early (awaits);

-- The articles and modifications that place each paragraph.
CREATE TABLE placements (
	message INTEGER NOT NULL,
	paragraph BLOB NOT NULL,
	article BLOB NOT NULL,
	PRIMARY KEY (message, paragraph)
) STRICT, WITHOUT ROWID;
CREATE INDEX placements_by_paragraph ON placements (paragraph);

CREATE TABLE groups (
	id INTEGER PRIMARY KEY,
	community INTEGER NOT NULL,
	name TEXT NOT NULL,
	kind TEXT NOT NULL,
	default_score INTEGER NOT NULL,
	joining_weight INTEGER,
	listed INTEGER NOT NULL,
	subject TEXT,
	subject_key BLOB,
	closed INTEGER NOT NULL DEFAULT 0,
	successor INTEGER
) STRICT;
CREATE INDEX groups_by_community ON groups (community) WHERE listed;

-- No score is stored. Each is computed from these as it is read, so a new weight shows at once.
CREATE TABLE seats (
	group_id INTEGER NOT NULL,
	member INTEGER NOT NULL,
	nickname TEXT,
	weight INTEGER NOT NULL,
	consents INTEGER NOT NULL,
	PRIMARY KEY (group_id, member)
) STRICT, WITHOUT ROWID;

-- The notes that mention a handle. Its member may be admitted later.
CREATE TABLE mentions (
	message INTEGER NOT NULL,
	community INTEGER NOT NULL,
	handle TEXT NOT NULL,
	PRIMARY KEY (message, handle)
) STRICT, WITHOUT ROWID;
CREATE INDEX mentions_by_handle ON mentions (community, handle);

-- An amount is a decimal string: it can pass 64 bits.
CREATE TABLE subjects (
	id INTEGER PRIMARY KEY,
	kind TEXT NOT NULL,
	owner BLOB NOT NULL,
	metadata TEXT NOT NULL,
	active TEXT NOT NULL DEFAULT '0',
	unbonding TEXT NOT NULL DEFAULT '0',
	frozen INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE reasons (id BLOB PRIMARY KEY, name TEXT NOT NULL) STRICT, WITHOUT ROWID;

CREATE TABLE proposals (
	id INTEGER PRIMARY KEY,
	proposer BLOB NOT NULL,
	subject INTEGER NOT NULL,
	reason BLOB NOT NULL,
	evidence TEXT NOT NULL,
	state TEXT NOT NULL DEFAULT 'Created',
	expires INTEGER NOT NULL,
	slashed TEXT
) STRICT;
