BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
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
	why TEXT NOT NULL, 
	CONSTRAINT fk_corrections_message_id FOREIGN KEY(message_id) REFERENCES messages (id) ON DELETE CASCADE, 
	CONSTRAINT fk_corrections_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "corrections" VALUES(1,1,1,'2030-01-06 09:00:00.000000',0,1,15,15,'',' to','[]','preposition','frame:go-to-place','error',0.9,'{}','go back Japan','go back to Japan','Put "to" before a place.','A goal.');
INSERT INTO "corrections" VALUES(2,2,1,'2030-01-06 09:01:00.000000',0,1,13,13,'','a ','[]','article','article:missing','error',0.9,'{}','is teacher','is a teacher','A job needs "a".','It is countable.');
INSERT INTO "corrections" VALUES(3,2,1,'2030-01-06 09:01:00.000000',1,1,3,9,'freind','friend','[]','spelling','spelling:typo','error',0.9,'{}','freind','friend','Check the spelling.','');
CREATE TABLE learners (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	account TEXT NOT NULL, 
	created_at DATETIME NOT NULL, level TEXT, 
	CONSTRAINT uq_learners_account UNIQUE (account)
);
INSERT INTO "learners" VALUES(1,'test:Yui','2026-12-21 12:24:34.619793','A2');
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
INSERT INTO "messages" VALUES(1,1,'test:Yui','old0','He will go back Japan.',5,'ja','2030-01-06 09:00:00.000000');
INSERT INTO "messages" VALUES(2,1,'test:Yui','old1','My freind is teacher 🍣.',5,'ja','2030-01-06 09:01:00.000000');
CREATE TABLE own_words (
	learner_id INTEGER NOT NULL, 
	headword TEXT NOT NULL, 
	record TEXT NOT NULL, 
	CONSTRAINT pk_own_words PRIMARY KEY (learner_id, headword), 
	CONSTRAINT fk_own_words_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "own_words" VALUES(1,'onigiri','onigiri:a rice ball;U');
CREATE TABLE telegram_replies (
	bot_id INTEGER NOT NULL, 
	chat_id INTEGER NOT NULL, 
	message_id INTEGER NOT NULL, 
	reply_ids JSON NOT NULL, 
	CONSTRAINT pk_telegram_replies PRIMARY KEY (bot_id, chat_id, message_id)
);
INSERT INTO "telegram_replies" VALUES(42,5,1,'[2]');
CREATE TABLE telegram_updates (
	bot_id INTEGER NOT NULL, 
	update_id INTEGER NOT NULL, 
	payload JSON NOT NULL, 
	CONSTRAINT pk_telegram_updates PRIMARY KEY (bot_id, update_id)
);
INSERT INTO "telegram_updates" VALUES(42,7,'{"update_id": 7, "message": {"message_id": 3, "date": 1893920400, "chat": {"id": 5, "type": "private"}, "from": {"id": 5, "is_bot": false, "first_name": "Ken"}, "text": "She like it."}}');
CREATE TABLE web_turns (
	id INTEGER NOT NULL, 
	learner_id INTEGER NOT NULL, 
	text TEXT, 
	reply JSON NOT NULL, 
	sent_at DATETIME NOT NULL, 
	CONSTRAINT pk_web_turns PRIMARY KEY (id), 
	CONSTRAINT fk_web_turns_learner_id FOREIGN KEY(learner_id) REFERENCES learners (id) ON DELETE CASCADE
);
INSERT INTO "web_turns" VALUES(1,1,'He will go back Japan.','{"blocks": [{"line": [{"text": "He will go back", "style": null, "url": null}, {"text": " ", "style": null, "url": null}, {"text": "to", "style": "added", "url": null}, {"text": " Japan.", "style": null, "url": null}], "role": "corrected", "number": null, "label": "", "detail": ""}, {"line": [{"text": "go back ", "style": null, "url": null}, {"text": "Japan", "style": null, "url": null}, {"text": " \u2192 ", "style": null, "url": null}, {"text": "go back ", "style": null, "url": null}, {"text": "to", "style": "added", "url": null}, {"text": " ", "style": null, "url": null}, {"text": "Japan", "style": null, "url": null}], "role": "explanation", "number": 1, "label": "Preposition", "detail": "Put \"to\" before a place."}], "buttons": [{"label": "Why?", "action": "why:1:0"}], "fleeting": false}','2026-12-21 12:24:36.544840');
INSERT INTO "web_turns" VALUES(2,1,'My freind is teacher 🍣.','{"blocks": [{"line": [{"text": "My ", "style": null, "url": null}, {"text": "friend", "style": "added", "url": null}, {"text": " is ", "style": null, "url": null}, {"text": "a", "style": "added", "url": null}, {"text": " ", "style": null, "url": null}, {"text": "teacher \ud83c\udf63.", "style": null, "url": null}], "role": "corrected", "number": null, "label": "", "detail": ""}, {"line": [{"text": "is ", "style": null, "url": null}, {"text": "teacher", "style": null, "url": null}, {"text": " \u2192 ", "style": null, "url": null}, {"text": "is ", "style": null, "url": null}, {"text": "a", "style": "added", "url": null}, {"text": " ", "style": null, "url": null}, {"text": "teacher", "style": null, "url": null}], "role": "explanation", "number": 1, "label": "Article", "detail": "A job needs \"a\"."}, {"line": [{"text": "freind", "style": "removed", "url": null}, {"text": " \u2192 ", "style": null, "url": null}, {"text": "friend", "style": "added", "url": null}], "role": "explanation", "number": 2, "label": "Spelling", "detail": "Check the spelling."}], "buttons": [{"label": "Why?", "action": "why:2:0"}], "fleeting": false}','2026-12-21 12:24:38.017305');
INSERT INTO "web_turns" VALUES(3,1,'/level A2','{"blocks": [{"line": [{"text": "Your level is now A2.", "style": null, "url": null}], "role": "text", "number": null, "label": "", "detail": ""}], "buttons": [], "fleeting": false}','2026-12-21 12:24:38.111373');
INSERT INTO "web_turns" VALUES(4,1,'/add onigiri: a rice ball','{"blocks": [{"line": [{"text": "Added: onigiri:a rice ball", "style": null, "url": null}], "role": "text", "number": null, "label": "", "detail": ""}], "buttons": [], "fleeting": false}','2026-12-21 12:24:38.252322');
CREATE INDEX ix_messages_learner_id_sent_at ON messages (learner_id, sent_at);
CREATE INDEX ix_corrections_learner_id_made_at ON corrections (learner_id, made_at);
CREATE INDEX ix_corrections_learner_id_rule_made_at ON corrections (learner_id, rule, made_at);
CREATE INDEX ix_corrections_message_id ON corrections (message_id);
CREATE INDEX ix_web_turns_learner_id_id ON web_turns (learner_id, id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('learners',1);
INSERT INTO "sqlite_sequence" VALUES('messages',2);
INSERT INTO "sqlite_sequence" VALUES('corrections',3);
COMMIT;
