import { protocol } from 'electron';
import { screenFile } from '../screen-files.ts';
import { HOME, SCHEME } from './addresses.ts';

/** Before the app is ready. A standard, secure scheme gives the page an origin, which the policy's 'self' needs. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Once the app is ready. */
export function serveScreens(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    if (!url.startsWith(HOME)) return new Response(null, { status: 404 });
    const { body, status, headers } = await screenFile(folder, new URL(url).pathname);
    return new Response(body, { status, headers });
  });
}
