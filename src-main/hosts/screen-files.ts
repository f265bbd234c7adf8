import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** On everything that either host serves. */
export const SAFETY_HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'x-content-type-options': 'nosniff',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  // Under no-referrer a browser may send "Origin: null", which the browser host would turn away.
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
};

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** The build's own names are this plain. With no escapes and no leading dots, no path can lead out of the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | string;
}

/** The file of the built screens at this address's path. */
export async function screenFile(folder: string, pathname: string): Promise<Reply> {
  const path = pathname === '/' ? '/index.html' : pathname;
  const type = CONTENT_TYPES[extname(path)];
  const body = type && PLAIN_PATH.test(path) && (await readFile(join(folder, path)).catch(() => null));
  if (body) return { status: 200, headers: { ...SAFETY_HEADERS, 'content-type': type }, body };
  return { status: 404, headers: { ...SAFETY_HEADERS, 'content-type': 'text/plain' }, body: 'Not found' };
}
