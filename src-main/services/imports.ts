import { randomUUID } from 'node:crypto';
import { parse } from 'node:path';
import type { AssemblyData } from '../../src-shared/assembly.ts';
import { readingRules } from '../../src-shared/calls/shapes.ts';
import type { ValidRequest } from '../../src-shared/contract.ts';
import { error, hasErrors, Refusal, warning } from '../../src-shared/problems/problem.ts';
import type { ImportPreview, Reading, ReadingChoices } from '../../src-shared/reading.ts';
import type { AssemblyView } from '../../src-shared/views.ts';
import { rosterChanges } from '../sheets/changes.ts';
import type { GivenFile } from '../sheets/requests.ts';
import { counted } from '../sheets/wording.ts';
import type { StoredAssembly } from '../store/assemblies.ts';
import { changeAssembly, createAssembly, EMPTY_ASSEMBLY } from './assemblies.ts';
import { headCounts } from './head-counts.ts';
import type { Context } from './context.ts';
import { dropoutAfterImport, isOwnChoice } from './dropout.ts';
import { keepingErased } from './erasure/erased-roster.ts';

interface Draft {
  files: GivenFile[];
  /** The assembly being updated, as it was when the files were read. */
  earlier: StoredAssembly | undefined;
  reading: Reading;
}

/** A draft holds whole files, and a window that closes never discards its own. */
export const DRAFTS_KEPT = 4;
export const NAME_LENGTH = 200;

export function decode(files: ValidRequest<'imports.open'>['files']): GivenFile[] {
  return files.map(({ name, base64, purpose }) => ({ name, purpose, bytes: Buffer.from(base64, 'base64') }));
}

function suggestName({ files, earlier, reading }: Draft): string {
  if (earlier) return earlier.name;
  const file = reading.roster?.people[0]?.place.file ?? files[0].name;
  const words = parse(file).name.replaceAll('_', ' ').trim().slice(0, NAME_LENGTH);
  return words ? words[0].toUpperCase() + words.slice(1) : 'New assembly';
}

function preview(draftId: string, draft: Draft): ImportPreview {
  const { roster, groups, sheets, strays, blanks, missingFeatures, incomplete, unticked, repeated } = draft.reading;
  const { questions, unused, suggestedHousehold, problems } = draft.reading;
  const before = draft.earlier?.data.roster;
  return {
    ...{ sheets, strays, blanks, missingFeatures, incomplete, unticked, repeated },
    ...{ questions, unused, suggestedHousehold, problems },
    draftId,
    files: draft.files.map(({ name }) => name),
    suggestedName: suggestName(draft),
    remembered: readingRules.parse(draft.earlier?.data.rules ?? {}),
    columns: roster?.columns ?? [],
    roles: roster?.roles ?? null,
    counts: { ...headCounts(roster ?? EMPTY_ASSEMBLY.roster), groups: groups?.length ?? 0 },
    changes: before?.people.length && roster ? rosterChanges(before, roster) : null,
  };
}

function updated(before: AssemblyData, reading: Reading): AssemblyData {
  const roster = reading.roster ?? before.roster;
  const { groups, rules } = reading;
  const dropout = dropoutAfterImport(before, roster);
  return {
    ...before,
    roster,
    groups: groups ?? before.groups,
    dropout,
    ...(Object.keys(rules).length > 0 && { rules }),
  };
}

/** The organiser's files may still hold what was erased here. Nothing is kept by which to know those people but ids. */
function mindingErasures(before: AssemblyData, reading: Reading): Reading {
  const erased = before.roster.people.filter((person) => person.erased).length;
  if (erased === 0 || !reading.roster) return reading;
  const roster = keepingErased(updated(before, reading), before.roster);
  const unseen = erased - roster.people.filter((person) => person.erased).length;
  const message =
    unseen > 0
      ? `These files do not have the ids of ${counted(unseen, 'person', 'people')} whose details were erased. If they are listed under other ids, their details come back: erase them again afterwards.`
      : `The details of ${counted(erased, 'person', 'people')} were erased, and stay so whatever these files hold.`;
  return { ...reading, roster, problems: [...reading.problems, warning('erased-before', message)] };
}

/** Files that have been read and shown to the organiser. Nothing reaches the library before `commit`. */
export class Imports {
  readonly #context: Context;
  readonly #drafts = new Map<string, Draft>();
  /** Readings take their turn, so that corrections made in quick succession end on the last one. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(context: Context) {
    this.#context = context;
  }

  async open({ files, assemblyId }: ValidRequest<'imports.open'>): Promise<ImportPreview> {
    const draft = await this.#read(decode(files), {}, assemblyId);
    const draftId = randomUUID();
    this.#drafts.set(draftId, draft);
    for (const old of [...this.#drafts.keys()].slice(0, -DRAFTS_KEPT)) this.#drafts.delete(old);
    return preview(draftId, draft);
  }

  revise({ draftId, choices, files = [] }: ValidRequest<'imports.revise'>): Promise<ImportPreview> {
    const revised = this.#turn.then(async () => {
      const before = this.#find(draftId);
      const draft = await this.#read(withFiles(before.files, decode(files)), choices, before.earlier?.id);
      if (this.#drafts.has(draftId)) this.#drafts.set(draftId, draft);
      return preview(draftId, draft);
    });
    this.#turn = Promise.allSettled([revised]);
    return revised;
  }

  async commit({ draftId, name }: ValidRequest<'imports.commit'>): Promise<AssemblyView> {
    await this.#turn;
    const draft = this.#find(draftId);
    const { earlier, reading } = draft;
    if (hasErrors(reading.problems)) throw new Refusal(reading.problems);
    if (!reading.roster && !reading.groups) {
      throw new Refusal(error('nothing-to-import', 'These files hold no people and no quotas. Choose other files.'));
    }
    const data = updated(earlier?.data ?? EMPTY_ASSEMBLY, reading);
    const view = earlier
      ? this.#update(earlier, data)
      : createAssembly(this.#context.store, name ?? suggestName(draft), data);
    this.#drafts.delete(draftId);
    return view;
  }

  discard(draftId: string): null {
    this.#drafts.delete(draftId);
    return null;
  }

  discardAll(): void {
    this.#drafts.clear();
  }

  #update({ id, revision }: StoredAssembly, data: StoredAssembly['data']): AssemblyView {
    const { store, attempts } = this.#context;
    return changeAssembly(store, id, (before) => {
      if (store.assemblies.get(id).revision !== revision) {
        const message = 'The assembly has changed since these files were read. Import them again.';
        throw new Refusal(error('preview-out-of-date', message));
      }
      // Work under way would be out of date, and would store ids that an erasure could no longer find.
      const staying = new Set(data.roster.people.map((person) => person.id));
      if (before.roster.people.some((person) => !staying.has(person.id))) attempts.cancelAll(id);
      // Marks outrank the file, so news of a dropout has to be recorded as a later mark than any that denies it.
      const known = new Set(before.roster.people.filter(({ dropped }) => dropped).map((person) => person.id));
      const marks = new Map(store.attendance.events(id).map(({ personId, mark }) => [personId, mark]));
      for (const person of data.roster.people) {
        const denied = (marks.get(person.id) ?? 'dropped') !== 'dropped';
        if (person.dropped && !known.has(person.id) && denied) store.attendance.add(id, person.id, 'dropped');
      }
      return data;
    });
  }

  #find(draftId: string): Draft {
    const draft = this.#drafts.get(draftId);
    if (!draft) throw new Refusal(error('not-found', 'This import is no longer open. Choose the files again.'));
    return draft;
  }

  async #read(files: GivenFile[], choices: ReadingChoices, assemblyId: string | undefined): Promise<Draft> {
    const { store, jobs } = this.#context;
    const earlier = assemblyId === undefined ? undefined : store.assemblies.get(assemblyId);
    const data = earlier?.data;
    const reading = await jobs.read({
      files,
      choices,
      earlier: data && { roster: data.roster, groups: data.groups, rules: data.rules },
      dropout: data && data.dropout.kind !== 'column' && isOwnChoice(data) ? data.dropout : undefined,
    });
    return { files, earlier, reading: data ? mindingErasures(data, reading) : reading };
  }
}

/** A file given again under the same name, as after putting it right, takes the place of the first. */
function withFiles(files: GivenFile[], further: GivenFile[]): GivenFile[] {
  const corrected = files.map((file) => further.find(({ name }) => name === file.name) ?? file);
  return [...corrected, ...further.filter((file) => !corrected.includes(file))];
}
