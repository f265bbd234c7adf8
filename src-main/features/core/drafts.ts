import { randomUUID } from 'node:crypto';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import { Turns } from '../../../src-shared/turns.ts';
import type { GivenFile } from '../../sheets/requests.ts';

/** A draft holds whole files, and a window that closes never discards its own. */
const OPENINGS_KEPT = 4;
const NAME_LENGTH = 200;

/** Files that have been read and shown to the organiser. Nothing reaches the library before a commit. */
export interface Draft {
  kind: 'assembly' | 'history';
  files: GivenFile[];
}

export class Drafts {
  /** Corrections made in quick succession end on the last one, and a commit comes after them all. */
  readonly turns = new Turns();
  #open: { id: string; opening: Draft[]; draft: Draft }[] = [];

  /** Those that came of opening some files at once. Gives their ids. */
  add(opening: Draft[]): string[] {
    const added = opening.map((draft) => ({ id: randomUUID(), opening, draft }));
    const all = [...this.#open, ...added];
    const ofKind = all.filter(({ draft }) => draft.kind === opening[0]?.kind);
    const old = [...new Set(ofKind.map((one) => one.opening))].slice(0, -OPENINGS_KEPT);
    this.#open = all.filter((one) => !old.includes(one.opening));
    return added.map(({ id }) => id);
  }

  find<Kind extends Draft>(kind: Kind['kind'], draftId: string): Kind {
    const draft = this.#open.find(({ id }) => id === draftId)?.draft;
    if (draft?.kind === kind) return draft as Kind;
    throw new Refusal(error('not-found', msg('This import is no longer open. Choose the files again.')));
  }

  /** One, or all: an erasure must leave no copy of the files behind. */
  discard(draftId?: string): null {
    this.#open = this.#open.filter(({ id }) => id !== (draftId ?? id));
    return null;
  }
}

export function decode(files: ValidRequest<'imports.open'>['files']): GivenFile[] {
  return files.map(({ name, base64, purpose }) => ({ name, purpose, bytes: Buffer.from(base64, 'base64') }));
}

/** What to call something after the words of a file's name. */
export function nameFrom(words: string, otherwise: string): string {
  return (words.charAt(0).toUpperCase() + words.slice(1)).slice(0, NAME_LENGTH) || otherwise;
}
