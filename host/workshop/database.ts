/** Opens a class's SQLite file, whatever state the last server left it in. */
import { existsSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import sqlite, { type Database } from 'node-sqlite3-wasm';
import lockfile from 'proper-lockfile';
import { messageOf, UserError } from '../../core/errors.ts';

export const CLASS_VERSION = 1;
/** "Rock" in ASCII. It marks the file as ours. */
const APPLICATION = 0x526f636b;

const SCHEMA = `
  CREATE TABLE class (
    code TEXT NOT NULL,
    teacher_token TEXT NOT NULL,
    invited_step TEXT,
    invited_at INTEGER
  );
  CREATE TABLE learners (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    nickname TEXT NOT NULL,
    nickname_key TEXT NOT NULL UNIQUE,
    token_hash TEXT NOT NULL UNIQUE,
    readmitted INTEGER NOT NULL DEFAULT 0,
    step TEXT,
    seen_at INTEGER NOT NULL,
    hand_at INTEGER
  );
  CREATE TABLE work (
    learner INTEGER NOT NULL REFERENCES learners ON DELETE CASCADE,
    step TEXT NOT NULL,
    progress TEXT,
    seconds REAL NOT NULL DEFAULT 0,
    failed_runs INTEGER NOT NULL DEFAULT 0,
    problem TEXT,
    problem_since REAL NOT NULL DEFAULT 0,
    problem_runs INTEGER NOT NULL DEFAULT 0,
    bytes INTEGER NOT NULL DEFAULT 0,
    files TEXT NOT NULL DEFAULT '{}',
    PRIMARY KEY (learner, step)
  );
  PRAGMA application_id = ${APPLICATION};
  PRAGMA user_version = ${CLASS_VERSION};`;

/** SQLite's own lock here is a folder, which outlives a killed server. This one lapses. */
async function takeOver(path: string): Promise<() => Promise<void>> {
  const release = await lockfile
    .lock(path, {
      realpath: false,
      lockfilePath: `${path}.server`,
      stale: 5000,
      update: 1000,
      retries: { retries: 32, factor: 1, minTimeout: 250 },
      // After a laptop has slept the lock looks lapsed, though nobody has taken it.
      onCompromised: () => undefined,
    })
    .catch((error: NodeJS.ErrnoException) => {
      const inUse = `Another server is running the class in ${path}. Stop it, or pass --class with another name.`;
      throw new UserError(
        error.code === 'ELOCKED' ? inUse : `Cannot open ${path}: ${error.message}`,
      );
    });
  await rm(`${path}.lock`, { recursive: true, force: true });
  return release;
}

function prepare(database: Database): void {
  const pragma = (name: string): unknown => database.get(`PRAGMA ${name}`)?.[name];
  // With no shared memory to hand, this build of SQLite keeps a write-ahead log only for one user.
  database.exec('PRAGMA locking_mode = EXCLUSIVE');
  const empty = !database.get('SELECT 1 FROM sqlite_schema');
  if (!empty) {
    if (pragma('application_id') !== APPLICATION) throw new Error('it is not a class');
    if (pragma('user_version') !== CLASS_VERSION) throw new Error('a newer Rockpool wrote it');
    if (pragma('quick_check') !== 'ok') throw new Error('it is damaged');
  }
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON');
  if (empty) database.exec(`BEGIN; ${SCHEMA} COMMIT`);
}

export interface OpenDatabase {
  database: Database;
  close(): Promise<void>;
}

export async function openDatabase(path: string): Promise<OpenDatabase> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw new UserError(`Cannot keep the class in ${dirname(path)}: ${messageOf(error)}`);
  });
  const release = await takeOver(path);
  let database: Database | undefined;
  const finish = (): void => void (database?.isOpen && database.close());
  const close = async (): Promise<void> => {
    process.off('exit', finish);
    finish();
    await release();
  };
  try {
    database = new sqlite.Database(path);
    prepare(database);
  } catch (error) {
    await close();
    const kept = existsSync(path) ? ' It is left as it is. Pass --class with another name.' : '';
    throw new UserError(`Cannot open ${path}: ${messageOf(error)}.${kept}`);
  }
  // Closing folds the log into the file, which can then be copied alone.
  process.on('exit', finish);
  return { database, close };
}
