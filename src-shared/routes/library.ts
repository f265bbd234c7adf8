import { z } from 'zod';
import { isLanguage } from '../language/languages.ts';
import type { Language } from '../language/languages.ts';
import type { Problem } from '../problems/problem.ts';
import type { AssemblyView, EncodedFile } from '../views.ts';
import { assembly, nothing, route, text } from './shapes.ts';

export interface LibraryStatus {
  /** `damaged`: it can be replaced by a backup. `refused`: it is to be left as it is. */
  state: 'open' | 'damaged' | 'refused';
  /** Why it is not open or, if it is, why it is not being backed up. */
  problems: Problem[];
}

export interface BackupView {
  id: string;
  /** ISO 8601. */
  madeAt: string;
  /** It was made just before a newer Understudy changed the library's format. */
  beforeUpgrade: boolean;
  /** Null if the backup cannot be read. */
  contents: { assemblies: { id: string; name: string }[]; pastAssemblies: number } | null;
}

export interface BackupsView {
  /** Newest first. */
  backups: BackupView[];
  /** The paths of damaged libraries that were set aside. */
  setAside: string[];
}

export interface Recovery {
  /** Where the damaged library now lies. Null if there was none. */
  setAside: string | null;
  /** The names of the assemblies that could still be read from it, and were newer than the backup. */
  rescued: string[];
}

/** What opening a saved file does. Nothing in the library is ever replaced. */
export type Opening =
  | {
      kind: 'assembly';
      name: string;
      panel: number;
      pool: number;
      runs: number;
      marks: number;
      /** The library has this assembly, or one of its name, and keeps it. */
      alreadyHere: boolean;
      /** The history here gives other risks, so those in the file become a column of the roster. */
      fixesRisks: boolean;
    }
  | {
      kind: 'history';
      /** Names of past assemblies. */
      added: string[];
      alreadyHere: string[];
      matchesAdded: number;
      /** Matches that were decided otherwise here, and stay so. */
      matchesOverruled: number;
    };

export interface Opened {
  opening: Opening;
  /** Null for the history. */
  assemblyId: string | null;
}

export interface ErasurePreview {
  /** How many people have details left to erase. */
  people: number;
  /** Headings. */
  erased: string[];
  kept: string[];
  /** Some ids could tell who someone is, and will be replaced. */
  replacesIds: boolean;
  /** Other assemblies that list any of the same people. */
  elsewhere: string[];
  /** How many damaged libraries were set aside. They are deleted with the backups. */
  setAside: number;
}

/** A file that is not locked needs no password, and ignores one. */
const file = z.object({ file: z.object({ name: text, base64: text }), password: z.string().optional() });
/** An empty password is refused, so that no slip leaves open a file that was to be locked. */
const locking = z.object({ password: z.string().min(1, 'Leave it out to save a file without one').optional() });
/** Null stands for everyone. It has to be given, so that no slip can erase a whole assembly. */
const erasure = assembly.extend({ personId: text.nullable() });

/** These are answered even while the library cannot be opened. */
export const RECOVERY_ROUTES = {
  'app.info': route(nothing).gives<{ version: string; dataFolder: string }>(),
  /** The language that the organiser has picked for the app, or null while it follows the system's. */
  'language.get': route(nothing).gives<{ chosen: Language | null }>(),
  'language.set': route(z.object({ chosen: z.custom<Language>(isLanguage).nullable() })).gives<null>(),
  /** Tries again to open it, if it is not open. */
  'library.status': route(nothing).gives<LibraryStatus>(),
  'library.backups': route(nothing).gives<BackupsView>(),
  /** Sets a damaged library aside, and goes on from this backup or, given null, from an empty library. */
  'library.recover': route(z.object({ backupId: text.nullable() })).gives<Recovery>(),
};

export const LIBRARY_ROUTES = {
  'library.backUp': route(nothing).gives<null>(),
  /** Puts one fresh backup in the place of all others, and of any library that was set aside. */
  'library.clearBackups': route(nothing).gives<null>(),
  /** Adds an assembly as a backup has it or, given null, what the history has lost since. */
  'library.bringBack': route(z.object({ backupId: text, assemblyId: text.nullable() })).gives<Opened>(),

  'saved.assembly': route(assembly.extend(locking.shape)).gives<EncodedFile>(),
  'saved.history': route(locking).gives<EncodedFile>(),
  /** Says what `saved.open` would do, and stores nothing. */
  'saved.preview': route(file).gives<Opening>(),
  'saved.open': route(file).gives<Opened>(),

  'erasure.preview': route(erasure).gives<ErasurePreview>(),
  /** One person can also be erased from the assemblies that list them `elsewhere`, and be `leaving` the pool. */
  'erasure.erase': route(
    erasure.extend({ elsewhere: z.boolean().default(false), leaving: z.boolean().default(false) }),
  ).gives<AssemblyView>(),
};
