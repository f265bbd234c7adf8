import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { TOKEN_HEADER } from '../../../src-shared/routes/bridge.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { error, problemsOf, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Outcome, ProblemCode } from '../../../src-shared/problems/problem.ts';
import type { Backend } from '../../features/backend.ts';
import { SAFETY_HEADERS, screenFile } from '../screen-files.ts';
import type { Reply } from '../screen-files.ts';

const LOOPBACK = '127.0.0.1';
const API = '/api/';
/** Three files at the limit, as base64. */
const BODY_LIMIT = LIMITS.fileBytes * 4;

interface Site {
  backend: Backend;
  screens: string;
  token: string;
}

function json(status: number, outcome: Outcome<unknown>): Reply {
  const headers = { ...SAFETY_HEADERS, 'content-type': 'application/json; charset=utf-8' };
  return { status, headers, body: JSON.stringify(outcome) };
}

/** A plain string is for what only a program, and never the screens, could get wrong. */
function refuse(status: number, code: ProblemCode, message: Message | string): Reply {
  return json(status, { ok: false, problems: [error(code, message)] });
}

function forbid(): Reply {
  return refuse(
    403,
    'forbidden',
    msg('Understudy does not know this page. Open the address it showed when it started.'),
  );
}

/** The Host keeps out a web site whose name has been pointed at this computer; the Origin keeps out any other page. */
function isFromHere({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const own = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`));
  return own.some((url) => host === url.host && (origin === undefined || origin === url.origin));
}

function hasToken(request: IncomingMessage, token: string): boolean {
  const given = Buffer.from(String(request.headers[TOKEN_HEADER]));
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
}

/** Null past the limit. The rest is then let go by, as a browser reads no answer until it has sent everything. */
async function readBody(request: IncomingMessage): Promise<string | null> {
  if (Number(request.headers['content-length']) > BODY_LIMIT) return null;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= BODY_LIMIT) chunks.push(chunk);
  }
  return size > BODY_LIMIT ? null : Buffer.concat(chunks).toString();
}

async function answerCall({ backend, token }: Site, name: string, request: IncomingMessage): Promise<Reply> {
  if (!hasToken(request, token)) return forbid();
  if (request.method !== 'POST') return refuse(405, 'wrong-call', 'Send a call as a POST.');
  const body = await readBody(request);
  if (body === null) {
    const message = msg(
      'This is too much to take at once. Give at most three files of up to {megabytes, number} MB each.',
      { megabytes: LIMITS.fileBytes / 2 ** 20 },
    );
    return refuse(413, 'over-limit', message);
  }
  let parsed: unknown;
  try {
    parsed = JSON.parse(body);
  } catch {
    return refuse(400, 'wrong-call', 'Send the request of a call as JSON.');
  }
  return json(200, await backend.call(name, parsed));
}

/** The screens' own files need no token: they hold nothing of the organiser's, and a page could not send one. */
async function answer(site: Site, request: IncomingMessage): Promise<Reply> {
  if (!isFromHere(request)) return forbid();
  const [path] = (request.url ?? '/').split('?');
  if (path.startsWith(API)) return answerCall(site, path.slice(API.length), request);
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'wrong-call', 'Ask for a page by GET.');
  return screenFile(site.screens, path);
}

/**
 * Serves the screens and the backend to this computer alone, for as long as the process lives. Port 0 takes any free
 * one. Gives the address, with its token.
 */
export async function serve(backend: Backend, screens: string, port: number): Promise<string> {
  const site = { backend, screens, token: randomBytes(24).toString('hex') };
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(site, request).catch((thrown: unknown) =>
      json(500, { ok: false, problems: problemsOf(thrown) }),
    );
    response.writeHead(status, headers).end(body);
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch {
    const message = `Port ${port} is in use or not allowed. Choose another with --port, or leave it out for any free one.`;
    throw new Refusal(error('cannot-listen', message));
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${site.token}`;
}
