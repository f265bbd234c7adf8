import { Assemblies } from './assemblies.ts';
import { Attendance } from './attendance.ts';
import { openDatabase } from './database.ts';
import { History } from './history.ts';
import { Runs } from './runs.ts';
import { Studies } from './studies.ts';

/** The library: one SQLite file in the data folder. */
export interface Store {
  assemblies: Assemblies;
  runs: Runs;
  studies: Studies;
  attendance: Attendance;
  history: History;
  /** Stores all of an action's changes or, if it throws, none. */
  transaction<T>(action: () => T): T;
  close(): void;
}

export function openStore(folder: string): Store {
  const database = openDatabase(folder);
  const assemblies = new Assemblies(database);
  return {
    assemblies,
    runs: new Runs(database),
    studies: new Studies(database),
    attendance: new Attendance(database),
    history: new History(database),
    transaction(action) {
      try {
        return database.transaction(action).immediate();
      } catch (thrown) {
        assemblies.forget();
        throw thrown;
      }
    },
    close: () => void database.close(),
  };
}
