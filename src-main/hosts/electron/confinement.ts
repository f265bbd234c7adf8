// What keeps the organiser's data in the window: no network, no other page or window, and no device.
import { app, session } from 'electron';
import type { WebContents } from 'electron';
import { isThePage, mayBeLoaded } from './addresses.ts';

function confinePage(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-frame-navigate', (event) => {
    if (!isThePage(event.url)) event.preventDefault();
  });
  // WebRTC answers to neither the content security policy nor the filter on requests.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}

/** Before the app is ready. Chromium's own requests belong to no page, so they are stopped where names are looked up. */
export function confineApp(): void {
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  // Otherwise Chromium asks the network whether it has a proxy, and a proxy would look names up in its stead.
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('web-contents-created', (_event, contents) => confinePage(contents));
}

/** Once the app is ready, and before it has a window. */
export function confineSession(): void {
  const { defaultSession } = session;
  // Even when it is off, the spelling checker downloads a dictionary for each of its languages.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !mayBeLoaded(url) }));
  // Choosing, dropping and pasting files need no permission. A button that copies needs this one.
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)));
  defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
}
