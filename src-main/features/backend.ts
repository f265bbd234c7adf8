import { msg } from '../../src-shared/language/message.ts';
import { error, problemsOf, Refusal } from '../../src-shared/problems/problem.ts';
import type { Outcome } from '../../src-shared/problems/problem.ts';
import { remembered } from '../../src-shared/remembered.ts';
import { ROUTES } from '../../src-shared/routes/index.ts';
import type { RouteName, ValidRequest } from '../../src-shared/routes/index.ts';
import type { RECOVERY_ROUTES } from '../../src-shared/routes/library.ts';
import type { Workers } from '../workers/workers.ts';
import { alternatesHandlers } from './alternates/index.ts';
import { analysesHandlers } from './analyses/index.ts';
import { assemblyHandlers, requireUnfinished } from './assembly/index.ts';
import { inLanguage, languageAskedFor, withProblemsWorded } from './core/index.ts';
import type { Context, Handlers } from './core/index.ts';
import { drawHandlers } from './draw/index.ts';
import { Library, libraryHandlers, recoveryHandlers } from './library/index.ts';
import { meetingsHandlers } from './meetings/index.ts';
import { membershipHandlers } from './membership/index.ts';
import { reportHandlers } from './report/index.ts';
import { riskHandlers } from './risk/index.ts';

/** The whole contract, for a host to put behind its own way of carrying calls. */
export interface Backend {
  /** Takes whatever arrived, checks it, and never rejects. */
  call(name: unknown, request: unknown): Promise<Outcome<unknown>>;
  /** Ends the solver processes and closes the library. */
  close(): void;
}

function allHandlers(context: Context): Handlers<Exclude<RouteName, keyof typeof RECOVERY_ROUTES>> {
  return {
    ...assemblyHandlers(context),
    ...membershipHandlers(context),
    ...riskHandlers(context),
    ...drawHandlers(context),
    ...alternatesHandlers(context),
    ...meetingsHandlers(context),
    ...analysesHandlers(context),
    ...reportHandlers(context),
    ...libraryHandlers(context),
  };
}

/** All else that names an assembly is refused once it is finished. */
const WHILE_FINISHED = new RegExp(
  '^(history|erasure|library|saved|exports|certificate)\\.|^assemblies\\.|' +
    '\\.(get|list|status|cancel|stop|file|listFile|record|rounds|export|explain|historyUse|origin|offers|callSheet|timeline|finish|reopen)$',
);

function isRouteName(name: unknown): name is RouteName {
  return typeof name === 'string' && Object.hasOwn(ROUTES, name);
}

function handle<Name extends RouteName>(handlers: Handlers, name: Name, request: unknown): unknown {
  const parsed = ROUTES[name].request.safeParse(request);
  if (parsed.success) return handlers[name](parsed.data as ValidRequest<Name>);
  throw new Refusal(
    parsed.error.issues.map(({ path, message }) =>
      error(
        'wrong-call',
        path.length > 0
          ? msg('Understudy cannot use the {field} that was given. {fault}.', { field: path.join('.'), fault: message })
          : msg('Understudy cannot use the request that was given. {fault}.', { fault: message }),
      ),
    ),
  );
}

/** Works even if the library cannot be opened: `library.status` then says why, and the screens offer what helps. */
export function openBackend(dataFolder: string, workers: Workers): Backend {
  const library = new Library(dataFolder, workers);
  const standing = recoveryHandlers(library);
  const everything = remembered((context: Context): Handlers => ({ ...standing, ...allHandlers(context) }));
  library.status();
  async function answer(name: unknown, request: unknown): Promise<Outcome<unknown>> {
    try {
      if (!isRouteName(name)) throw new Refusal(error('wrong-call', msg('Understudy has no call of this name.')));
      const handlers = name in standing ? (standing as Handlers) : everything(library.open());
      const { assemblyId } = Object(request);
      if (typeof assemblyId === 'string' && !(name in standing) && !WHILE_FINISHED.test(name))
        requireUnfinished(library.open().store, assemblyId);
      return { ok: true, value: await handle(handlers, name, request) };
    } catch (thrown) {
      return { ok: false, problems: library.problemsOf(thrown) };
    }
  }

  return {
    async call(name, request) {
      try {
        return await inLanguage(languageAskedFor(request), async () => withProblemsWorded(await answer(name, request)));
      } catch (thrown) {
        return { ok: false, problems: problemsOf(thrown) };
      }
    },
    close() {
      library.close();
      workers.close();
    },
  };
}
