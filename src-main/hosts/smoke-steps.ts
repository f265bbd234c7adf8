// The steps of the smoke test that any host can take. Between them they load each part that a build could leave out.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { Refusal } from '../../src-shared/problems/problem.ts';
import type { Call, Request, Responses, RouteName } from '../../src-shared/routes/index.ts';
import type { Run } from '../../src-shared/run.ts';

export const SMOKE_TEST_PASSED = 'The smoke test passed.';

const PATIENCE_MILLISECONDS = 60_000;
const POLL_MILLISECONDS = 50;

/** Draws the page's icon from a blob on to a canvas, as a chart is drawn when it is saved. Gives the PNG's address. */
const DRAW_PICTURE = `(async () => {
  const icon = await fetch(document.querySelector('link[rel=icon]').href);
  const image = Object.assign(new Image(), { src: URL.createObjectURL(await icon.blob()) });
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.getContext('2d').drawImage(image, 0, 0);
  return canvas.toDataURL();
})()`;

/** Gives whether a script that is put in the page, as markup in a name would put it, gets to run. */
const TRY_INLINE_SCRIPT = `(() => {
  document.head.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }));
  return 'hasRun' in window;
})()`;

/** Runs a script in the page, and gives its value. */
type Evaluate = (script: string) => Promise<unknown>;

async function waitUntil(what: string, hasHappened: () => Promise<unknown>): Promise<void> {
  const limit = performance.now() + PATIENCE_MILLISECONDS;
  while (!(await hasHappened())) {
    assert.ok(performance.now() < limit, `Waited in vain for ${what}.`);
    await pause(POLL_MILLISECONDS);
  }
}

async function ask<Name extends RouteName>(call: Call, name: Name, request: Request<Name>): Promise<Responses[Name]> {
  const outcome = await call(name, request);
  if (!outcome.ok) throw new Refusal(outcome.problems);
  return outcome.value;
}

/** The run as the library gives it back. */
async function choose(call: Call, request: Request<'alternates.start'>): Promise<Run> {
  const { assemblyId, settings } = request;
  await ask(call, 'alternates.start', request);
  await waitUntil('the alternates', async () => {
    const status = await ask(call, 'alternates.status', { assemblyId });
    if (status.state === 'failed') throw new Refusal(status.problems);
    return status.state === 'idle';
  });
  const { run } = await ask(call, 'assemblies.get', { assemblyId });
  assert.ok(run, 'No run was stored.');
  assert.equal(run.alternates.length, settings.budget, 'The wrong number of alternates was chosen.');
  return run;
}

/** Takes the example through SQLite, HiGHS, the search's kernel, and the workbook's writer and reader. Gives its id. */
export async function runExample(call: Call): Promise<string> {
  const { id: assemblyId, panel, pool } = await ask(call, 'assemblies.createExample', {});
  const small = { seed: 1, testScenarios: 500 };

  const exact = await choose(call, { assemblyId, settings: { ...small, method: 'exact', budget: 2, scenarios: 5 } });
  assert.ok(exact.proof?.proven, 'HiGHS proved nothing.');
  const { score, without } = await choose(call, { assemblyId, settings: { ...small, budget: 6, scenarios: 500 } });
  assert.ok(score.loss.mean < without.loss.mean, 'The alternates gain nothing.');

  const workbook = await ask(call, 'exports.assembly', { assemblyId, kind: 'workbook' });
  const { draftId } = await ask(call, 'imports.open', { files: [{ ...workbook, purpose: 'any' }] });
  const copy = await ask(call, 'imports.commit', { draftId });
  assert.deepEqual([copy.panel, copy.pool], [panel, pool], 'The workbook came back with other people.');
  return assemblyId;
}

/** Has the screens show the example's result, and leaves them on its report. */
export async function showExample(assemblyId: string, evaluate: Evaluate): Promise<void> {
  await evaluate(`location.hash = '#/assembly/${assemblyId}/alternates'`);
  await waitUntil('the result on the screen', () => evaluate(`!!document.querySelector('main td select')`));
  await waitUntil('the typeface', () => evaluate(`[...document.fonts].some(({ status }) => status === 'loaded')`));
  assert.match(String(await evaluate(DRAW_PICTURE)), /^data:image\/png/, 'No picture could be drawn.');
  await evaluate(`location.hash = '#/assembly/${assemblyId}/report'`);
  await waitUntil('the report', () => evaluate(`!!document.querySelector('article td')`));
}

/** The page reports the refusal as an error, so this comes after any check that it has reported none. */
export async function checkContentPolicy(evaluate: Evaluate): Promise<void> {
  assert.equal(await evaluate(TRY_INLINE_SCRIPT), false, 'The content security policy is not in force.');
}
