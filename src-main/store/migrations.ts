import type { Database } from 'better-sqlite3';

/** Marks a SQLite file as a library: the letters "Undy". */
export const APPLICATION_ID = 0x556e6479;

/**
 * Migration n takes a library from format n − 1 to n. Libraries in use depend on these as they stand, so a change of
 * format is always a new entry. That goes for the shapes held as JSON too. Each format needs a fixture, which
 * `node test/store/make-fixture.ts` writes.
 */
const MIGRATIONS = [
  `
  PRAGMA application_id = ${APPLICATION_ID};

  CREATE TABLE assemblies (
    id         TEXT PRIMARY KEY,
    name       TEXT NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    revision   INTEGER NOT NULL, -- Goes up with every change to the people, the quotas or the three columns below.
    headings   TEXT NOT NULL,    -- JSON: the roster's columns.
    roles      TEXT NOT NULL,    -- JSON: ColumnRoles.
    dropout    TEXT NOT NULL     -- JSON: DropoutSource.
  ) STRICT;

  CREATE TABLE people (
    assembly_id TEXT NOT NULL REFERENCES assemblies ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    id          TEXT NOT NULL,
    standing    TEXT NOT NULL,
    dropped     INTEGER NOT NULL,
    listed      INTEGER NOT NULL,
    cells       TEXT NOT NULL, -- JSON: one text for each heading. Personal details are here and nowhere else.
    file        TEXT,
    sheet       TEXT,
    sheet_row   INTEGER,
    PRIMARY KEY (assembly_id, position),
    UNIQUE (assembly_id, id)
  ) STRICT;
  CREATE INDEX people_by_standing ON people (assembly_id, standing);

  CREATE TABLE quotas (
    assembly_id TEXT NOT NULL REFERENCES assemblies ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    feature     TEXT NOT NULL,
    value       TEXT NOT NULL,
    min         INTEGER NOT NULL,
    max         INTEGER NOT NULL,
    min_flex    INTEGER,
    max_flex    INTEGER,
    PRIMARY KEY (assembly_id, position)
  ) STRICT;

  -- From here on people are named by id with no foreign key: these records outlive the roster that they were made on.
  CREATE TABLE runs (
    id          INTEGER PRIMARY KEY,
    assembly_id TEXT NOT NULL REFERENCES assemblies ON DELETE CASCADE,
    created_at  TEXT NOT NULL,
    version     TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    settings    TEXT NOT NULL, -- JSON: RunSettings.
    result      TEXT NOT NULL  -- JSON: RunResult.
  ) STRICT;
  CREATE INDEX runs_by_assembly ON runs (assembly_id, id);

  CREATE TABLE attendance (
    id          INTEGER PRIMARY KEY,
    assembly_id TEXT NOT NULL REFERENCES assemblies ON DELETE CASCADE,
    person_id   TEXT NOT NULL,
    mark        TEXT NOT NULL,
    marked_at   TEXT NOT NULL
  ) STRICT;
  CREATE INDEX attendance_by_assembly ON attendance (assembly_id, id);

  -- Whom the organiser was last told to call.
  CREATE TABLE calls (
    assembly_id TEXT NOT NULL REFERENCES assemblies ON DELETE CASCADE,
    person_id   TEXT NOT NULL,
    PRIMARY KEY (assembly_id, person_id)
  ) STRICT;
  `,
  `
  -- JSON: the organiser's own dropout probabilities, by person id. A change to it raises the revision too.
  ALTER TABLE assemblies ADD COLUMN overrides TEXT NOT NULL DEFAULT '[]';

  CREATE TABLE past_assemblies (
    id          TEXT PRIMARY KEY,
    name        TEXT NOT NULL,
    note        TEXT NOT NULL,
    included    INTEGER NOT NULL,
    added_at    TEXT NOT NULL,
    assembly_id TEXT UNIQUE REFERENCES assemblies ON DELETE SET NULL,
    features    TEXT NOT NULL,    -- JSON. This and the four counts repeat the record, so that a list need not read it.
    panel       INTEGER NOT NULL,
    dropped     INTEGER NOT NULL,
    pool        INTEGER NOT NULL,
    quotas      INTEGER NOT NULL,
    record      TEXT NOT NULL     -- JSON: PastRecord.
  ) STRICT;

  CREATE TABLE matches (
    position  INTEGER PRIMARY KEY,
    feature   TEXT NOT NULL,
    value     TEXT, -- Null where the feature itself is matched.
    counts_as TEXT NOT NULL
  ) STRICT;
  `,
  `
  -- Curves, comparisons, draws and the like. As in runs, people are named by id only.
  CREATE TABLE studies (
    id          INTEGER PRIMARY KEY,
    assembly_id TEXT NOT NULL REFERENCES assemblies ON DELETE CASCADE,
    kind        TEXT NOT NULL,
    created_at  TEXT NOT NULL,
    version     TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    settings    TEXT NOT NULL, -- JSON, in the shape of its kind.
    result      TEXT NOT NULL  -- JSON, likewise.
  ) STRICT;
  CREATE INDEX studies_by_assembly ON studies (assembly_id, kind, id);

  -- A step that is undone stays in the log, and no longer counts.
  ALTER TABLE attendance ADD COLUMN undone_at TEXT;
  `,
  `
  -- JSON: Person.erased. Null while the person has their details.
  ALTER TABLE people ADD COLUMN erased TEXT;

  -- Ids that a run or a study holds and the roster has lost, so that an erasure can find them.
  CREATE TABLE former_people (
    assembly_id TEXT NOT NULL REFERENCES assemblies ON DELETE CASCADE,
    person_id   TEXT NOT NULL,
    PRIMARY KEY (assembly_id, person_id)
  ) STRICT;

  CREATE TABLE erasures (
    id        INTEGER PRIMARY KEY,
    erased_at TEXT NOT NULL,
    swept     INTEGER NOT NULL -- 0 until the backups and the file's free space have been cleared too.
  ) STRICT;
  `,
  `
  ALTER TABLE quotas ADD COLUMN share REAL;
  ALTER TABLE quotas ADD COLUMN min_share REAL;
  ALTER TABLE quotas ADD COLUMN max_share REAL;

  -- Apart from the assembly's own row, which every change rewrites: a lookup can run to megabytes.
  -- From this format on, assemblies.roles may hold the derived columns too.
  CREATE TABLE rules (
    assembly_id TEXT PRIMARY KEY REFERENCES assemblies ON DELETE CASCADE,
    rules       TEXT NOT NULL -- JSON: AssemblyRules.
  ) STRICT;
  `,
  `
  -- The attendance is the whole record from here on. What it holds so far belongs to the first meeting.
  ALTER TABLE attendance ADD COLUMN meeting INTEGER NOT NULL DEFAULT 1;
  ALTER TABLE attendance ADD COLUMN note TEXT NOT NULL DEFAULT '';

  -- How many entries the work took into account. Earlier work took none.
  ALTER TABLE runs ADD COLUMN step INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE studies ADD COLUMN step INTEGER NOT NULL DEFAULT 0;

  CREATE TABLE schedules (
    assembly_id TEXT PRIMARY KEY REFERENCES assemblies ON DELETE CASCADE,
    schedule    TEXT NOT NULL -- JSON: Schedule.
  ) STRICT;
  `,
];

export const LATEST_FORMAT = MIGRATIONS.length;

export function formatOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

export function migrate(database: Database, target: number = LATEST_FORMAT): void {
  // The format is read again inside the transaction, as another process may be opening the same library.
  const step = database.transaction(() => {
    const format = formatOf(database);
    if (format >= target) return;
    database.exec(MIGRATIONS[format]);
    database.pragma(`user_version = ${format + 1}`);
  });
  while (formatOf(database) < target) step.immediate();
}
