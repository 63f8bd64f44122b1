"""Define the SQLite schema as migrations. Never edit one that has shipped: add another."""

import re

from sqlite_utils import Database, Migrations

from workstation.store.backends.shared_migrations import (
    ADD_TO_TOTALS,
    INDEX_OF_CODE_LINES,
    ISSUED_CHEQUES,
    ITEM_TOTALS,
    MERGE_OF_LEAF_ACCOUNTS,
    PRINTED_NUMBERS,
    TAKE_FROM_TOTALS,
)

APPLICATION_ID = int.from_bytes(b"ChqD")
"""Written in the file's header, to tell a ChequeDesk database from any other."""

_ONE_A_PAGE = r",\s*UNIQUE \(scan, page\)"

migrations = Migrations("chequedesk")


@migrations(name="0001_first_tables")
def _first_tables(db: Database) -> None:
    db.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    db.executescript("""
        CREATE TABLE batches (
            id INTEGER PRIMARY KEY,
            name TEXT NOT NULL,
            source TEXT NOT NULL,
            business_date TEXT NOT NULL,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL,
            finished INTEGER NOT NULL DEFAULT 0
        );
        CREATE INDEX batches_unfinished ON batches (business_date) WHERE finished = 0;

        CREATE TABLE scans (
            sha256 TEXT NOT NULL PRIMARY KEY,
            content BLOB NOT NULL
        );

        CREATE TABLE items (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            batch_id INTEGER NOT NULL REFERENCES batches (id),
            profile TEXT NOT NULL,
            file TEXT NOT NULL,
            page INTEGER,
            sha256 TEXT,
            scan TEXT REFERENCES scans (sha256),
            cause TEXT,
            status TEXT NOT NULL,
            amount_minor INTEGER,
            date TEXT,
            code_line TEXT,
            payee TEXT,
            return_code TEXT,
            identity TEXT,
            reason TEXT,
            search_text TEXT NOT NULL,
            reading_id INTEGER REFERENCES readings (id),
            verdict_id INTEGER REFERENCES verdicts (id),
            UNIQUE (scan, page)
        );
        CREATE INDEX items_by_status ON items (status, profile, batch_id, amount_minor);
        CREATE INDEX items_by_identity ON items (identity);
        CREATE INDEX items_by_verdict ON items (verdict_id);
        CREATE INDEX items_not_read ON items (file) WHERE cause IS NOT NULL;

        CREATE TABLE readings (
            id INTEGER PRIMARY KEY,
            item_id INTEGER NOT NULL REFERENCES items (id),
            business_date TEXT NOT NULL,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL,
            document TEXT NOT NULL
        );
        CREATE INDEX readings_by_item ON readings (item_id);

        CREATE TABLE verdicts (
            id INTEGER PRIMARY KEY,
            item_id INTEGER NOT NULL REFERENCES items (id),
            reading_id INTEGER NOT NULL REFERENCES readings (id),
            replaces_id INTEGER REFERENCES verdicts (id),
            action TEXT NOT NULL,
            overruled TEXT NOT NULL,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL,
            before_status TEXT NOT NULL,
            before_amount_minor INTEGER,
            before_date TEXT,
            before_code_line TEXT,
            before_payee TEXT,
            before_return_code TEXT,
            after_status TEXT NOT NULL,
            after_amount_minor INTEGER,
            after_date TEXT,
            after_code_line TEXT,
            after_payee TEXT,
            after_return_code TEXT
        );
        CREATE INDEX verdicts_by_item ON verdicts (item_id);
        CREATE INDEX verdicts_by_operator ON verdicts (operator, id);
    """)
    for table in ("readings", "verdicts"):
        refuse = f"BEGIN SELECT RAISE(ABORT, '{table} are append-only'); END;"
        # INSERT OR REPLACE deletes a row without firing the delete trigger.
        db.executescript(f"""
            CREATE TRIGGER {table}_no_update BEFORE UPDATE ON {table} {refuse}
            CREATE TRIGGER {table}_no_delete BEFORE DELETE ON {table} {refuse}
            CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table}
            WHEN EXISTS (SELECT 1 FROM {table} WHERE id = NEW.id) {refuse}
        """)


@migrations(name="0002_accounts_and_learning")
def _accounts_and_learning(db: Database) -> None:
    # secure_delete zeroes what is deleted, but not the stale copy that a row can leave when it
    # moves between pages. Only a row's first page ever moves, and the padding fills that.
    [page_size] = db.execute("PRAGMA page_size").fetchone()
    db.executescript(f"""
        CREATE TABLE accounts (
            id INTEGER PRIMARY KEY,
            name TEXT NOT NULL UNIQUE,
            language TEXT,
            erased INTEGER NOT NULL DEFAULT 0,
            search_text TEXT NOT NULL,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL
        );

        CREATE TABLE holders (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            account TEXT NOT NULL REFERENCES accounts (name),
            name TEXT NOT NULL,
            UNIQUE (account, name)
        );

        CREATE TABLE templates (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            account TEXT REFERENCES accounts (name),
            field TEXT NOT NULL,
            label TEXT NOT NULL,
            provenance TEXT NOT NULL,
            place TEXT NOT NULL,
            verdict_id INTEGER REFERENCES verdicts (id),
            sha256 TEXT NOT NULL,
            own INTEGER NOT NULL,
            shared INTEGER NOT NULL,
            retired INTEGER NOT NULL DEFAULT 0,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL
        );
        CREATE INDEX templates_by_account ON templates (account, label);
        CREATE INDEX templates_by_image ON templates (sha256);
        CREATE INDEX templates_by_verdict ON templates (verdict_id);
        CREATE INDEX templates_shared ON templates (label) WHERE shared = 1 AND retired = 0;

        CREATE TABLE template_images (
            id INTEGER PRIMARY KEY REFERENCES templates (id) ON DELETE CASCADE,
            padding BLOB NOT NULL DEFAULT (zeroblob({page_size})),
            png BLOB NOT NULL
        );

        CREATE TABLE template_revision (revision INTEGER NOT NULL);
        INSERT INTO template_revision VALUES (0);

        CREATE TABLE words_due (id INTEGER PRIMARY KEY REFERENCES items (id));
        INSERT INTO words_due SELECT id FROM items WHERE status IN ('confirmed', 'corrected');

        CREATE TABLE learned_states (
            id INTEGER PRIMARY KEY,
            profile TEXT NOT NULL,
            source TEXT NOT NULL,
            measures TEXT NOT NULL,
            rolled_back_by TEXT,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL,
            content BLOB NOT NULL
        );

        CREATE TABLE drafts (
            id INTEGER PRIMARY KEY,
            item_id INTEGER NOT NULL REFERENCES items (id),
            operator TEXT NOT NULL,
            verdict_id INTEGER REFERENCES verdicts (id),
            texts TEXT NOT NULL,
            UNIQUE (item_id, operator)
        );
    """)
    for change in ("insert", "update", "delete"):
        db.execute(f"""
            CREATE TRIGGER templates_{change}_counts AFTER {change} ON templates
            BEGIN UPDATE template_revision SET revision = revision + 1; END
        """)


@migrations(name="0003_site_and_annotations")
def _site_and_annotations(db: Database) -> None:
    db.executescript("""
        CREATE TABLE site_documents (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            profile TEXT NOT NULL,
            kind TEXT NOT NULL,
            name TEXT NOT NULL,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL,
            document TEXT
        );
        CREATE INDEX site_documents_by_name ON site_documents (profile, kind, name, id);

        CREATE TABLE annotations (
            id INTEGER PRIMARY KEY,
            scan TEXT NOT NULL REFERENCES scans (sha256),
            page INTEGER NOT NULL,
            position INTEGER NOT NULL,
            file TEXT NOT NULL,
            profile TEXT NOT NULL,
            crop_of TEXT,
            account TEXT,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL,
            document TEXT NOT NULL,
            UNIQUE (scan, page, position)
        );
    """)


@migrations(name="0004_back_office")
def _back_office(db: Database) -> None:
    db.executescript("""
        ALTER TABLE batches ADD expected_count INTEGER;
        ALTER TABLE batches ADD expected_minor INTEGER;
        ALTER TABLE batches ADD released_by TEXT;
        ALTER TABLE batches ADD released_at TEXT;
        ALTER TABLE batches ADD unbalanced_because TEXT;

        ALTER TABLE items ADD lease_desk TEXT;
        ALTER TABLE items ADD lease_operator TEXT;
        ALTER TABLE items ADD lease_until REAL;
        ALTER TABLE items ADD attempts INTEGER NOT NULL DEFAULT 0;
        DROP INDEX items_by_status;
        CREATE INDEX items_by_status
            ON items (status, profile, batch_id, amount_minor, search_text);
        CREATE INDEX items_by_batch ON items (batch_id);
        CREATE INDEX items_leased ON items (lease_desk) WHERE lease_desk IS NOT NULL;
        CREATE INDEX items_undecided ON items (id)
            WHERE status IN ('queued', 'review', 'second_key', 'disputed');

        -- For a restore, which checks the foreign keys of every row that it removes.
        CREATE INDEX items_by_reading ON items (reading_id);
        CREATE INDEX verdicts_by_reading ON verdicts (reading_id);
        CREATE INDEX verdicts_by_replaced ON verdicts (replaces_id);

        CREATE TABLE operators (
            id INTEGER PRIMARY KEY,
            name TEXT NOT NULL UNIQUE,
            roles TEXT NOT NULL,
            password_hash TEXT,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL
        );

        CREATE TABLE audit (
            id INTEGER PRIMARY KEY,
            act TEXT NOT NULL,
            detail TEXT NOT NULL,
            row_table TEXT,
            row_id INTEGER,
            row_digest TEXT,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL,
            hash TEXT NOT NULL
        );
        CREATE INDEX audit_office_acts ON audit (id)
            WHERE act NOT IN ('reading', 'verdict', 'standing', 'adopted');

        ALTER TABLE learned_states RENAME TO old_states;
        CREATE TABLE learned_states (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            profile TEXT NOT NULL,
            source TEXT NOT NULL,
            measures TEXT NOT NULL,
            rolled_back_by TEXT,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL,
            content BLOB NOT NULL
        );
        INSERT INTO learned_states SELECT * FROM old_states;
        DROP TABLE old_states;
    """)
    stays = "BEGIN SELECT RAISE(ABORT, 'the audit record is append-only'); END;"
    frozen = "BEGIN SELECT RAISE(ABORT, 'a released batch is read-only'); END;"
    released = "WHEN EXISTS (SELECT 1 FROM batches WHERE released_at IS NOT NULL AND id IN ({}))"
    db.executescript(f"""
        CREATE TRIGGER audit_no_update BEFORE UPDATE ON audit {stays}
        CREATE TRIGGER audit_no_delete BEFORE DELETE ON audit {stays}
        CREATE TRIGGER audit_no_replace BEFORE INSERT ON audit
        WHEN EXISTS (SELECT 1 FROM audit WHERE id = NEW.id) {stays}
        CREATE TRIGGER released_batches_no_update BEFORE UPDATE ON batches
        {released.format("OLD.id")} {frozen}
        CREATE TRIGGER released_items_no_insert BEFORE INSERT ON items
        {released.format("NEW.batch_id")} {frozen}
        CREATE TRIGGER released_items_no_update BEFORE UPDATE ON items
        {released.format("OLD.batch_id, NEW.batch_id")} {frozen}
        CREATE TRIGGER released_items_no_delete BEFORE DELETE ON items
        {released.format("OLD.batch_id")} {frozen}
    """)


@migrations(name="0005_positions_and_backs")
def _positions_and_backs(db: Database) -> None:
    # SQLite cannot drop a constraint, so the table is made anew around the same rows.
    of_items = "FROM sqlite_schema WHERE tbl_name = 'items' AND sql IS NOT NULL"
    [table] = db.execute(f"SELECT sql {of_items} AND type = 'table'").fetchone()
    guards = db.execute(f"SELECT sql {of_items} AND type <> 'table'").fetchall()
    db.executescript(f"""
        PRAGMA defer_foreign_keys = ON;
        CREATE TABLE old_items AS SELECT * FROM items;
        UPDATE sqlite_sequence SET name = 'old_counter' WHERE name = 'items';
        DROP TABLE items;
        {re.sub(_ONE_A_PAGE, "", table)};
        UPDATE sqlite_sequence SET name = 'items' WHERE name = 'old_counter';
        INSERT INTO items SELECT * FROM old_items;
        DROP TABLE old_items;
        ALTER TABLE items ADD position INTEGER;
        CREATE UNIQUE INDEX items_by_page ON items (scan, page, COALESCE(position, 1));

        CREATE TABLE backs (
            id INTEGER PRIMARY KEY,
            front_sha256 TEXT NOT NULL,
            front_page INTEGER NOT NULL,
            scan TEXT NOT NULL REFERENCES scans (sha256),
            page INTEGER NOT NULL,
            UNIQUE (front_sha256, front_page)
        );
        CREATE INDEX backs_by_scan ON backs (scan);

        DROP INDEX audit_office_acts;
        CREATE INDEX audit_office_acts ON audit (id)
            WHERE act NOT IN ('reading', 'verdict', 'standing', 'back', 'adopted');
    """)
    for (guard,) in guards:
        db.execute(guard)


@migrations(name="0006_dispatches_and_guesses")
def _dispatches_and_guesses(db: Database) -> None:
    # Until now only the audit record told of a clearing file, as "forward of #12 ...". The file
    # held each cheque of that batch and kind whose standing has not changed since.
    db.executescript("""
        ALTER TABLE operators ADD wrong_guesses INTEGER;
        ALTER TABLE operators ADD barred_until REAL;

        CREATE TABLE dispatches (
            id INTEGER PRIMARY KEY,
            item_id INTEGER NOT NULL REFERENCES items (id),
            kind TEXT NOT NULL,
            operator TEXT NOT NULL,
            made_at TEXT NOT NULL,
            reversal_id INTEGER REFERENCES verdicts (id)
        );
        CREATE INDEX dispatches_by_item ON dispatches (item_id);
        CREATE INDEX dispatches_by_reversal ON dispatches (reversal_id);

        INSERT INTO dispatches (item_id, kind, operator, made_at)
        SELECT items.id, substr(letter.detail, 1, 7), letter.operator, letter.made_at
        FROM audit AS letter
        JOIN items ON items.batch_id = CAST(substr(letter.detail, 13) AS INTEGER)
        JOIN (
            SELECT row_id, MAX(id) AS id FROM audit WHERE row_table = 'items' GROUP BY row_id
        ) AS standing ON standing.row_id = items.id AND standing.id < letter.id
        WHERE letter.act = 'cash_letter' AND items.profile = 'us'
            AND (items.status = 'returned') = (substr(letter.detail, 1, 7) = 'returns')
        ORDER BY letter.id, items.id;
    """)


@migrations(name="0007_views_lines_and_leaves")
def _views_lines_and_leaves(db: Database) -> None:
    db.executescript(f"""
        CREATE TABLE grey_views (
            id INTEGER PRIMARY KEY,
            front_sha256 TEXT NOT NULL,
            front_page INTEGER NOT NULL,
            scan TEXT NOT NULL REFERENCES scans (sha256),
            page INTEGER NOT NULL,
            UNIQUE (front_sha256, front_page)
        );
        CREATE INDEX grey_views_by_scan ON grey_views (scan);
        {INDEX_OF_CODE_LINES}
        {MERGE_OF_LEAF_ACCOUNTS.format(joined="group_concat")}
    """)


@migrations(name="0008_issued_cheques")
def _issued_cheques(db: Database) -> None:
    db.executescript(ISSUED_CHEQUES.format(id="id INTEGER PRIMARY KEY"))


@migrations(name="0009_printed_numbers")
def _printed_numbers(db: Database) -> None:
    db.executescript(PRINTED_NUMBERS)


@migrations(name="0010_queue_indexes")
def _queue_indexes(db: Database) -> None:
    index = "INSERT INTO item_trigrams (rowid, search_text) VALUES (NEW.id, NEW.search_text);"
    unindex = """
        INSERT INTO item_trigrams (item_trigrams, rowid, search_text)
        VALUES ('delete', OLD.id, OLD.search_text);
    """
    db.executescript(f"""
        {ITEM_TOTALS}
        CREATE VIRTUAL TABLE item_trigrams USING fts5 (
            search_text, content = items, content_rowid = id,
            tokenize = 'trigram case_sensitive 1', detail = none, columnsize = 0
        );
        INSERT INTO item_trigrams (item_trigrams) VALUES ('rebuild');

        CREATE TRIGGER items_added AFTER INSERT ON items BEGIN {ADD_TO_TOTALS} {index} END;
        CREATE TRIGGER items_removed AFTER DELETE ON items BEGIN {TAKE_FROM_TOTALS} {unindex} END;
        CREATE TRIGGER items_recounted AFTER UPDATE OF status, profile, amount_minor ON items
        BEGIN {TAKE_FROM_TOTALS} {ADD_TO_TOTALS} END;
        CREATE TRIGGER items_reindexed AFTER UPDATE OF search_text ON items
        WHEN NEW.search_text <> OLD.search_text BEGIN {unindex} {index} END;
    """)


@migrations(name="0011_short_words")
def _short_words(db: Database) -> None:
    # With two spaces after a text, each of its letters starts a trigram, and so can be looked up.
    index = "INSERT INTO item_trigrams (rowid, padded) VALUES (NEW.id, NEW.search_text || '  ');"
    unindex = """
        INSERT INTO item_trigrams (item_trigrams, rowid, padded)
        VALUES ('delete', OLD.id, OLD.search_text || '  ');
    """
    db.executescript(f"""
        DROP TRIGGER items_added;
        DROP TRIGGER items_removed;
        DROP TRIGGER items_reindexed;
        DROP TABLE item_trigrams;

        CREATE VIEW item_texts AS SELECT id, search_text || '  ' AS padded FROM items;
        CREATE VIRTUAL TABLE item_trigrams USING fts5 (
            padded, content = item_texts, content_rowid = id,
            tokenize = 'trigram case_sensitive 1', detail = none, columnsize = 0
        );
        CREATE VIRTUAL TABLE item_trigrams_terms USING fts5vocab (item_trigrams, instance);
        INSERT INTO item_trigrams (item_trigrams) VALUES ('rebuild');

        CREATE TRIGGER items_added AFTER INSERT ON items BEGIN {ADD_TO_TOTALS} {index} END;
        CREATE TRIGGER items_removed AFTER DELETE ON items BEGIN {TAKE_FROM_TOTALS} {unindex} END;
        CREATE TRIGGER items_reindexed AFTER UPDATE OF search_text ON items
        WHEN NEW.search_text <> OLD.search_text BEGIN {unindex} {index} END;
    """)


def is_from_newer_version(db: Database) -> bool:
    """Return whether the database has had a migration that this release does not know."""
    with Database(memory=True, execute_plugins=False) as empty:
        known = {migration.name for migration in migrations.pending(empty)}
    return any(migration.name not in known for migration in migrations.applied(db))
