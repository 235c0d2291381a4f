BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0003');
CREATE TABLE analysis_steps (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	learner_id INTEGER NOT NULL, 
	state JSON NOT NULL, 
	made_at DATETIME NOT NULL, 
	CONSTRAINT fk_analysis_steps_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
CREATE TABLE assignments (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	class_id INTEGER NOT NULL, 
	point TEXT, 
	prompt TEXT, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT fk_assignments_class_id FOREIGN KEY(class_id) REFERENCES classes (id) ON DELETE CASCADE
);
CREATE TABLE candidate_examples (
	id INTEGER NOT NULL, 
	candidate_id INTEGER NOT NULL, 
	class_id INTEGER NOT NULL, 
	learner_id INTEGER, 
	message_id INTEGER, 
	sentence TEXT NOT NULL, 
	start INTEGER NOT NULL, 
	"end" INTEGER NOT NULL, 
	replacement TEXT NOT NULL, 
	CONSTRAINT pk_candidate_examples PRIMARY KEY (id), 
	CONSTRAINT fk_candidate_examples_candidate_id FOREIGN KEY(candidate_id) REFERENCES candidates (id) ON DELETE CASCADE, 
	CONSTRAINT fk_candidate_examples_class_id FOREIGN KEY(class_id, learner_id) REFERENCES memberships (class_id, learner_id) ON DELETE CASCADE, 
	CONSTRAINT fk_candidate_examples_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE, 
	CONSTRAINT fk_candidate_examples_message_id FOREIGN KEY(message_id) REFERENCES messages (id) ON DELETE CASCADE
);
CREATE TABLE candidates (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	class_id INTEGER NOT NULL, 
	mistake TEXT NOT NULL, 
	pattern TEXT NOT NULL, 
	seen INTEGER NOT NULL, 
	known_rule TEXT, 
	rejected BOOLEAN NOT NULL, 
	CONSTRAINT fk_candidates_class_id FOREIGN KEY(class_id) REFERENCES classes (id) ON DELETE CASCADE, 
	CONSTRAINT uq_candidates_class_id_mistake UNIQUE (class_id, mistake)
);
CREATE TABLE classes (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	teacher_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	code TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	rules_version INTEGER DEFAULT '0' NOT NULL, 
	CONSTRAINT fk_classes_teacher_id FOREIGN KEY(teacher_id) REFERENCES learners (id) ON DELETE CASCADE, 
	CONSTRAINT uq_classes_code UNIQUE (code)
);
INSERT INTO "classes" VALUES(1,1,'Sample class','5DPY55H4CV8XV2QVB4YK','2030-01-06 09:00:05.000000',0);
CREATE TABLE corrections (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	message_id INTEGER NOT NULL, 
	learner_id INTEGER NOT NULL, 
	made_at DATETIME NOT NULL, 
	rank INTEGER NOT NULL, 
	counted BOOLEAN NOT NULL, 
	start INTEGER NOT NULL, 
	"end" INTEGER NOT NULL, 
	original TEXT NOT NULL, 
	replacement TEXT NOT NULL, 
	alternatives JSON NOT NULL, 
	kind TEXT NOT NULL, 
	rule TEXT NOT NULL, 
	severity TEXT NOT NULL, 
	confidence DOUBLE NOT NULL, 
	facts JSON NOT NULL, 
	"before" TEXT NOT NULL, 
	"after" TEXT NOT NULL, 
	explanation TEXT NOT NULL, 
	why TEXT NOT NULL, point TEXT DEFAULT '' NOT NULL, 
	CONSTRAINT fk_corrections_message_id FOREIGN KEY(message_id) REFERENCES messages (id) ON DELETE CASCADE, 
	CONSTRAINT fk_corrections_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "corrections" VALUES(1,1,2,'2030-01-06 09:00:45.000000',0,1,15,15,'',' to','[]','preposition','frame:go-to-place','error',0.9,'{}','go back Japan','go back to Japan','Put "to" before a place.','A goal.','frame:go-to-place');
INSERT INTO "corrections" VALUES(2,2,2,'2030-01-06 09:00:50.000000',0,0,4,8,'like','likes','[]','agreement','agreement:third-person','error',0.9,'{}','She like','She likes','Add -s.','','agreement:third-person');
CREATE TABLE daily_drills (
	learner_id INTEGER NOT NULL, 
	hour INTEGER, 
	paused BOOLEAN NOT NULL, 
	next_at DATETIME, 
	last_at DATETIME, 
	last_on DATE, 
	unanswered INTEGER NOT NULL, 
	CONSTRAINT pk_daily_drills PRIMARY KEY (learner_id), 
	CONSTRAINT fk_daily_drills_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "daily_drills" VALUES(2,19,0,'2030-01-06 19:00:00.000000',NULL,NULL,0);
CREATE TABLE digests (
	learner_id INTEGER NOT NULL, 
	due_at DATETIME NOT NULL, 
	CONSTRAINT pk_digests PRIMARY KEY (learner_id), 
	CONSTRAINT fk_digests_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
CREATE TABLE disputes (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	learner_id INTEGER NOT NULL, 
	correction_id INTEGER, 
	message_id INTEGER NOT NULL, 
	made_at DATETIME NOT NULL, 
	rule TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	original TEXT NOT NULL, 
	replacement TEXT NOT NULL, 
	sentence TEXT NOT NULL, 
	"before" TEXT NOT NULL, 
	"after" TEXT NOT NULL, 
	explanation TEXT NOT NULL, 
	alarm TEXT DEFAULT '' NOT NULL, 
	verdict TEXT, 
	CONSTRAINT fk_disputes_correction_id FOREIGN KEY(correction_id) REFERENCES corrections (id) ON DELETE SET NULL, 
	CONSTRAINT fk_disputes_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE, 
	CONSTRAINT uq_disputes_correction_id UNIQUE (correction_id)
);
INSERT INTO "disputes" VALUES(1,2,2,2,'2030-01-06 09:00:55.000000','agreement:third-person','agreement','like','likes','She like it 🍣.','She like','She likes','Add -s.','agreement|she|like|likes|',NULL);
CREATE TABLE drill_answers (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	learner_id INTEGER NOT NULL, 
	point TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	correct BOOLEAN NOT NULL, 
	answered_at DATETIME NOT NULL, 
	CONSTRAINT fk_drill_answers_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "drill_answers" VALUES(1,2,'frame:go-to-place','preposition',1,'2030-01-06 09:01:15.000000');
CREATE TABLE drill_cards (
	learner_id INTEGER NOT NULL, 
	point TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	stability DOUBLE, 
	difficulty DOUBLE, 
	reviewed_on DATE, 
	due_on DATE NOT NULL, 
	lapsed_message_id INTEGER NOT NULL, 
	CONSTRAINT pk_drill_cards PRIMARY KEY (learner_id, point), 
	CONSTRAINT fk_drill_cards_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "drill_cards" VALUES(2,'frame:go-to-place','preposition',2.46689187775672724711e-01,6.40211506929683782374e+00,'2030-01-06','2030-01-07',1);
CREATE TABLE drill_questions (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	learner_id INTEGER NOT NULL, 
	session_id INTEGER NOT NULL, 
	correction_id INTEGER, 
	position INTEGER NOT NULL, 
	point TEXT NOT NULL, 
	exercise JSON NOT NULL, 
	outcome TEXT, 
	CONSTRAINT fk_drill_questions_correction_id FOREIGN KEY(correction_id) REFERENCES corrections (id) ON DELETE CASCADE, 
	CONSTRAINT fk_drill_questions_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE, 
	CONSTRAINT fk_drill_questions_session_id FOREIGN KEY(session_id) REFERENCES drill_sessions (id) ON DELETE CASCADE
);
INSERT INTO "drill_questions" VALUES(1,2,1,1,0,'frame:go-to-place','{"form": "quiz", "item": {"id": "own-1", "point": "frame:go-to-place", "kind": "preposition", "level": "", "before": "He will go back ", "answer": "to", "after": " Japan.", "wrong": [""], "also": [], "cue": "", "note": "", "explain": ""}, "options": ["to", ""], "phrase": "", "correction_id": 1}','right');
INSERT INTO "drill_questions" VALUES(2,2,1,NULL,1,'frame:call-someone','{"form": "gap", "item": {"id": "b25566b3", "point": "frame:call-someone", "kind": "preposition", "level": "A2", "before": "Did you call ", "answer": "", "after": " the doctor''s office this morning?", "wrong": ["to", "with"], "also": ["at"], "cue": "", "note": "", "explain": "frame:call-someone"}, "options": [], "phrase": "", "correction_id": null}',NULL);
CREATE TABLE drill_sessions (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	learner_id INTEGER NOT NULL, 
	started_at DATETIME NOT NULL, 
	"plan" JSON NOT NULL, 
	CONSTRAINT fk_drill_sessions_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "drill_sessions" VALUES(1,2,'2030-01-06 09:01:10.000000','[["frame:go-to-place", "preposition", "quiz", true], ["frame:call-someone", "preposition", "gap", false], ["frame:go-to-place", "preposition", "quiz", true], ["spelling:two-words", "spelling", "fix", false], ["collocation:verb/take photo", "collocation", "write", false]]');
CREATE TABLE failed_attempts (
	source_hash TEXT NOT NULL, 
	failures INTEGER NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_failed_attempts PRIMARY KEY (source_hash)
);
CREATE TABLE given_topics (
	learner_id INTEGER NOT NULL, 
	topic TEXT NOT NULL, 
	times INTEGER NOT NULL, 
	CONSTRAINT pk_given_topics PRIMARY KEY (learner_id, topic), 
	CONSTRAINT fk_given_topics_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "given_topics" VALUES(2,'81641e8d',1);
CREATE TABLE known_words (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	learner_id INTEGER NOT NULL, 
	word TEXT NOT NULL, 
	CONSTRAINT fk_known_words_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE, 
	CONSTRAINT uq_known_words_learner_id_word UNIQUE (learner_id, word)
);
INSERT INTO "known_words" VALUES(1,2,'okonomiyaki');
CREATE TABLE learners (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	account TEXT NOT NULL, 
	created_at DATETIME NOT NULL, level TEXT, language TEXT, app_language TEXT, timezone TEXT, strict BOOLEAN DEFAULT 0 NOT NULL, hint_first BOOLEAN DEFAULT 0 NOT NULL, welcomed BOOLEAN DEFAULT 0 NOT NULL, blocked BOOLEAN DEFAULT 0 NOT NULL, awaiting TEXT, awaiting_until DATETIME, 
	CONSTRAINT uq_learners_account UNIQUE (account)
);
INSERT INTO "learners" VALUES(1,'test:Teacher','2030-01-06 09:00:05.000000',NULL,NULL,NULL,NULL,0,0,0,0,NULL,NULL);
INSERT INTO "learners" VALUES(2,'test:Yui','2030-01-06 09:00:10.000000','A2','en',NULL,NULL,0,0,0,0,NULL,NULL);
CREATE TABLE memberships (
	class_id INTEGER NOT NULL, 
	learner_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	joined_at DATETIME NOT NULL, 
	since_message_id INTEGER NOT NULL, 
	CONSTRAINT pk_memberships PRIMARY KEY (class_id, learner_id), 
	CONSTRAINT fk_memberships_class_id FOREIGN KEY(class_id) REFERENCES classes (id) ON DELETE CASCADE, 
	CONSTRAINT fk_memberships_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "memberships" VALUES(1,2,'Yui','2030-01-06 09:00:15.000000',0);
CREATE TABLE messages (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	learner_id INTEGER NOT NULL, 
	chat TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	text TEXT NOT NULL, 
	word_count INTEGER NOT NULL, 
	first_language TEXT, 
	sent_at DATETIME NOT NULL, 
	CONSTRAINT fk_messages_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE, 
	CONSTRAINT uq_messages_learner_id_chat_key UNIQUE (learner_id, chat, "key")
);
INSERT INTO "messages" VALUES(1,2,'test:Yui','6','He will go back Japan.',5,NULL,'2030-01-06 09:00:45.000000');
INSERT INTO "messages" VALUES(2,2,'test:Yui','7','She like it 🍣.',4,NULL,'2030-01-06 09:00:50.000000');
CREATE TABLE mining_runs (
	class_id INTEGER NOT NULL, 
	state TEXT NOT NULL, 
	words INTEGER NOT NULL, 
	words_read INTEGER NOT NULL, 
	moved_at DATETIME NOT NULL, 
	CONSTRAINT pk_mining_runs PRIMARY KEY (class_id), 
	CONSTRAINT fk_mining_runs_class_id FOREIGN KEY(class_id) REFERENCES classes (id) ON DELETE CASCADE
);
CREATE TABLE notices (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	learner_id INTEGER NOT NULL, 
	reply JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT fk_notices_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
CREATE TABLE own_words (
	learner_id INTEGER NOT NULL, 
	headword TEXT NOT NULL, 
	record TEXT NOT NULL, 
	CONSTRAINT pk_own_words PRIMARY KEY (learner_id, headword), 
	CONSTRAINT fk_own_words_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "own_words" VALUES(2,'onigiri','onigiri:a rice ball;U');
CREATE TABLE passes (
	secret_hash TEXT NOT NULL, 
	learner_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_passes PRIMARY KEY (secret_hash), 
	CONSTRAINT fk_passes_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
CREATE TABLE rule_changes (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	class_id INTEGER NOT NULL, 
	made_at DATETIME NOT NULL, 
	cause TEXT NOT NULL, 
	steps JSON NOT NULL, 
	CONSTRAINT fk_rule_changes_class_id FOREIGN KEY(class_id) REFERENCES classes (id) ON DELETE CASCADE
);
CREATE TABLE rule_entries (
	class_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	name TEXT NOT NULL, 
	value TEXT NOT NULL, 
	CONSTRAINT pk_rule_entries PRIMARY KEY (class_id, kind, name), 
	CONSTRAINT fk_rule_entries_class_id FOREIGN KEY(class_id) REFERENCES classes (id) ON DELETE CASCADE
);
CREATE TABLE submissions (
	assignment_id INTEGER NOT NULL, 
	message_id INTEGER NOT NULL, 
	learner_id INTEGER NOT NULL, 
	CONSTRAINT pk_submissions PRIMARY KEY (assignment_id, message_id), 
	CONSTRAINT fk_submissions_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_submissions_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE, 
	CONSTRAINT fk_submissions_message_id FOREIGN KEY(message_id) REFERENCES messages (id) ON DELETE CASCADE
);
CREATE TABLE successes (
	message_id INTEGER NOT NULL, 
	learner_id INTEGER NOT NULL, 
	point TEXT NOT NULL, 
	made_at DATETIME NOT NULL, 
	CONSTRAINT pk_successes PRIMARY KEY (message_id), 
	CONSTRAINT fk_successes_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE, 
	CONSTRAINT fk_successes_message_id FOREIGN KEY(message_id) REFERENCES messages (id) ON DELETE CASCADE
);
CREATE TABLE telegram_marks (
	mark TEXT NOT NULL, 
	made_at DATETIME NOT NULL, 
	CONSTRAINT pk_telegram_marks PRIMARY KEY (mark)
);
CREATE TABLE telegram_outbox (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	bot_id INTEGER NOT NULL, 
	chat_id INTEGER NOT NULL, 
	payload JSON NOT NULL
);
CREATE TABLE telegram_polls (
	bot_id INTEGER NOT NULL, 
	chat_id INTEGER NOT NULL, 
	poll_id TEXT NOT NULL, 
	action TEXT NOT NULL, 
	made_at DATETIME NOT NULL, 
	CONSTRAINT pk_telegram_polls PRIMARY KEY (bot_id, chat_id, poll_id)
);
CREATE TABLE telegram_replies (
	bot_id INTEGER NOT NULL, 
	chat_id INTEGER NOT NULL, 
	message_id INTEGER NOT NULL, 
	reply_ids JSON NOT NULL, had_extras BOOLEAN DEFAULT 0 NOT NULL, made_at DATETIME, 
	CONSTRAINT pk_telegram_replies PRIMARY KEY (bot_id, chat_id, message_id)
);
CREATE TABLE telegram_updates (
	bot_id INTEGER NOT NULL, 
	update_id INTEGER NOT NULL, 
	payload JSON NOT NULL, chat_id INTEGER, received_at DATETIME, strikes INTEGER DEFAULT '0' NOT NULL, 
	CONSTRAINT pk_telegram_updates PRIMARY KEY (bot_id, update_id)
);
CREATE TABLE web_files (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	turn_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	media_type TEXT NOT NULL, 
	description TEXT NOT NULL, 
	content BLOB NOT NULL, 
	CONSTRAINT fk_web_files_turn_id FOREIGN KEY(turn_id) REFERENCES web_turns (id) ON DELETE CASCADE
);
CREATE TABLE web_turns (
	id INTEGER NOT NULL, 
	learner_id INTEGER NOT NULL, 
	text TEXT, 
	reply JSON NOT NULL, 
	sent_at DATETIME NOT NULL, language TEXT, chosen INTEGER, 
	CONSTRAINT pk_web_turns PRIMARY KEY (id), 
	CONSTRAINT fk_web_turns_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
CREATE INDEX ix_corrections_message_id ON corrections (message_id);
CREATE INDEX ix_corrections_learner_id_made_at ON corrections (learner_id, made_at);
CREATE INDEX ix_web_turns_learner_id_id ON web_turns (learner_id, id);
CREATE INDEX ix_telegram_marks_made_at ON telegram_marks (made_at);
CREATE INDEX ix_telegram_outbox_bot_id_chat_id_id ON telegram_outbox (bot_id, chat_id, id);
CREATE INDEX ix_telegram_polls_made_at ON telegram_polls (made_at);
CREATE INDEX ix_analysis_steps_learner_id ON analysis_steps (learner_id);
CREATE INDEX ix_analysis_steps_made_at ON analysis_steps (made_at);
CREATE INDEX ix_classes_teacher_id ON classes (teacher_id);
CREATE INDEX ix_daily_drills_next_at ON daily_drills (next_at);
CREATE INDEX ix_drill_answers_learner_id_answered_at ON drill_answers (learner_id, answered_at);
CREATE INDEX ix_drill_answers_learner_id_point_answered_at_correct ON drill_answers (learner_id, point, answered_at, correct);
CREATE INDEX ix_drill_sessions_learner_id_started_at ON drill_sessions (learner_id, started_at);
CREATE INDEX ix_notices_learner_id ON notices (learner_id);
CREATE INDEX ix_passes_learner_id ON passes (learner_id);
CREATE INDEX ix_assignments_class_id ON assignments (class_id);
CREATE INDEX ix_memberships_learner_id ON memberships (learner_id);
CREATE INDEX ix_rule_changes_class_id ON rule_changes (class_id);
CREATE INDEX ix_successes_learner_id_point ON successes (learner_id, point);
CREATE INDEX ix_web_files_turn_id ON web_files (turn_id);
CREATE INDEX ix_candidate_examples_candidate_id ON candidate_examples (candidate_id);
CREATE INDEX ix_candidate_examples_learner_id ON candidate_examples (learner_id);
CREATE INDEX ix_candidate_examples_message_id ON candidate_examples (message_id);
CREATE INDEX ix_disputes_learner_id ON disputes (learner_id);
CREATE INDEX ix_drill_questions_correction_id ON drill_questions (correction_id);
CREATE INDEX ix_drill_questions_learner_id_id ON drill_questions (learner_id, id);
CREATE INDEX ix_drill_questions_session_id ON drill_questions (session_id);
CREATE INDEX ix_submissions_learner_id ON submissions (learner_id);
CREATE INDEX ix_submissions_message_id ON submissions (message_id);
CREATE INDEX ix_corrections_learner_id_kind_made_at_message_id ON corrections (learner_id, kind, made_at, message_id) WHERE counted = 1;
CREATE INDEX ix_corrections_learner_id_point_made_at_message_id ON corrections (learner_id, point, made_at, message_id) WHERE counted = 1;
CREATE INDEX ix_messages_learner_id_sent_at_id_word_count ON messages (learner_id, sent_at, id, word_count);
CREATE INDEX ix_messages_with_text ON messages (sent_at) WHERE text <> '…';
CREATE INDEX ix_telegram_replies_made_at ON telegram_replies (made_at);
CREATE INDEX ix_telegram_updates_bot_id_chat_id_update_id ON telegram_updates (bot_id, chat_id, update_id);
CREATE INDEX ix_web_turns_sent_at ON web_turns (sent_at);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('learners',2);
INSERT INTO "sqlite_sequence" VALUES('classes',1);
INSERT INTO "sqlite_sequence" VALUES('known_words',1);
INSERT INTO "sqlite_sequence" VALUES('messages',2);
INSERT INTO "sqlite_sequence" VALUES('corrections',2);
INSERT INTO "sqlite_sequence" VALUES('disputes',1);
INSERT INTO "sqlite_sequence" VALUES('drill_sessions',1);
INSERT INTO "sqlite_sequence" VALUES('drill_questions',2);
INSERT INTO "sqlite_sequence" VALUES('drill_answers',1);
COMMIT;
