import type { Standing } from '../../../src-shared/assembly.ts';
import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
import { call } from '../../backend.ts';
import { Choosing } from '../alternates/choosing.svelte.ts';

/** The assembly on the screen, shared by its steps. Every change is stored at once. */
export class OpenAssembly {
  view: AssemblyView;
  people: PersonView[];
  readonly choosing: Choosing;
  /** The request of any call that needs only the assembly. */
  readonly key: { assemblyId: string };

  private constructor(view: AssemblyView, people: PersonView[]) {
    this.view = $state.raw(view);
    this.people = $state.raw(people);
    this.key = { assemblyId: view.id };
    this.choosing = new Choosing(view.id, () => this.refresh());
  }

  static async open(assemblyId: string): Promise<OpenAssembly> {
    const key = { assemblyId };
    const assembly = new OpenAssembly(...(await Promise.all([call('assemblies.get', key), call('people.list', key)])));
    await assembly.choosing.refresh();
    // A run may have ended in between.
    if (assembly.choosing.view?.latest?.createdAt !== assembly.view.run?.createdAt) await assembly.refresh();
    return assembly;
  }

  async refresh(): Promise<void> {
    this.view = await call('assemblies.get', this.key);
  }

  /** With the people, whom the record may have moved. */
  reload(): Promise<void> {
    return this.changePeople(call('assemblies.get', this.key));
  }

  /** Shows the outcome of a change that leaves the people as they are. */
  async change(outcome: Promise<AssemblyView>): Promise<void> {
    this.view = await outcome;
  }

  async changePeople(outcome: Promise<AssemblyView>): Promise<void> {
    const view = await outcome;
    this.people = await call('people.list', this.key);
    this.view = view;
  }

  /** The list can be long, so it is corrected here instead of being fetched again. */
  async setStanding(id: string, standing: Standing): Promise<void> {
    const changed = call('people.setStanding', { ...this.key, ids: [id], standing });
    if (this.people.some(({ moved }) => moved)) return this.changePeople(changed);
    await this.change(changed);
    this.people = this.people.map((person) => (person.id === id ? { ...person, standing } : person));
  }
}
