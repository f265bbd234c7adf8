import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { request } from 'node:http';
import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { TOKEN_HEADER } from '../../src-shared/routes/bridge.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { scratchFolder } from '../store/scratch.ts';
import { inFolderWith, launch } from './launch.ts';

async function startServer(words = ['--browser', '--data-dir', scratchFolder()], options = {}) {
  const running = launch([...words, '--no-open'], options);
  onTestFinished(async () => {
    running.child.kill();
    await running.ended;
  });
  const address = new URL(await running.firstLine);
  const token = address.searchParams.get('token')!;

  /** Always to the server just started, with the path as it is written. */
  async function send(method: string, path: string, headers: OutgoingHttpHeaders = {}, body = '') {
    const sent = request({ host: address.hostname, port: address.port, method, path, headers, agent: false }).end(body);
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  const call = (name: string, body: string, headers: OutgoingHttpHeaders = {}) =>
    send('POST', `/api/${name}`, { [TOKEN_HEADER]: token, ...headers }, body);
  return { ...running, address, token, send, call };
}

describe('the browser host', () => {
  it('serves the screens under a strict policy, and nothing outside their folder', async () => {
    const { send, address } = await startServer();
    expect(address.hostname).toBe('127.0.0.1');
    const page = await send('GET', `/${address.search}`);
    expect(page.status).toBe(200);
    expect(page.headers['content-security-policy']).toContain("default-src 'none'");
    const script = /src="\.(\/[^"]+\.js)"/.exec(page.body)![1];
    expect((await send('GET', script)).headers['content-type']).toContain('javascript');
    for (const path of ['/../main/cli.js', '/%2e%2e/main/cli.js', '/assets/..\\..\\main\\cli.js', '/%', '/assets']) {
      expect((await send('GET', path)).status, path).toBe(404);
    }
  });

  it('answers only calls with its token, its Host and its Origin', async () => {
    const { call, send, address, token } = await startServer();
    const create = JSON.stringify({ name: 'Town' });
    const strangers = [
      { [TOKEN_HEADER]: '' },
      { [TOKEN_HEADER]: '0'.repeat(token.length) },
      { host: `example.org:${address.port}` },
      { origin: 'https://example.org' },
      { origin: 'http://127.0.0.1' },
      { origin: 'null' },
    ];
    for (const headers of strangers) expect((await call('assemblies.create', create, headers)).status).toBe(403);
    expect((await send('POST', '/api/assemblies.create', {}, create)).status).toBe(403);
    expect((await send('GET', '/', { host: 'example.org' })).status).toBe(403);
    const listed = await call('assemblies.list', '{}', { origin: address.origin });
    expect(JSON.parse(listed.body)).toEqual({ ok: true, value: [] });
  });

  it('refuses a malformed or oversized body, and goes on working', async () => {
    const { call } = await startServer();
    expect((await call('app.info', '{')).status).toBe(400);
    expect((await call('app.info', '{}', { 'content-length': 2 ** 30 })).status).toBe(413);
    const unannounced = await call('app.info', `{}${' '.repeat(4 * LIMITS.fileBytes)}`, {
      'transfer-encoding': 'chunked',
    });
    expect(unannounced.status).toBe(413);
    expect(JSON.parse((await call('app.info', '{}')).body).ok).toBe(true);
  });

  it('has a new token at each launch, and says so when its port is taken', async () => {
    const [first, second] = await Promise.all([startServer(), startServer()]);
    expect(first.token).not.toBe(second.token);
    const words = ['--browser', '--no-open', '--data-dir', 'data', '--port', first.address.port];
    expect(await inFolderWith().json(...words)).toMatchObject({ status: 1, codes: ['cannot-listen'] });
  });

  it.runIf(process.platform === 'linux')(
    'stands in for the window where there is no display, and says so',
    async () => {
      const config = scratchFolder();
      const { child, ended } = await startServer([], {
        env: { DISPLAY: '', WAYLAND_DISPLAY: '', XDG_CONFIG_HOME: config },
      });
      child.kill('SIGINT');
      expect(await ended).toMatchObject({ status: 0, stderr: expect.stringContaining('there is no display') });
      expect(existsSync(join(config, 'Understudy', 'library.sqlite'))).toBe(true);
    },
  );
});

/** The Node that npm itself runs on, where that is older than the app's own. */
const systemNode = process.env.npm_node_execpath ?? process.execPath;
const isOlder = parseInt(execFileSync(systemNode, ['--version'], { encoding: 'utf8' }).slice(1)) < 24;
if (!isOlder) console.warn('Skipping the tests of the switch from an older Node: none started this run.');

describe.runIf(isOlder && process.platform !== 'win32')('the launcher on an older Node', () => {
  it('passes on the exit status', async () => {
    expect((await launch(['selct'], { node: systemNode }).ended).status).toBe(2);
  });

  it.each(['SIGTERM', 'SIGKILL'] as const)('opens the library, and leaves nothing running after %s', async (signal) => {
    const { call, child, ended } = await startServer(undefined, { node: systemNode });
    expect(JSON.parse((await call('assemblies.createExample', '{}')).body).ok).toBe(true);
    child.kill(signal);
    // The second process holds the same pipes, so they close only once it has gone too.
    expect((await ended).status).toBe(signal === 'SIGTERM' ? 0 : null);
  });
});
