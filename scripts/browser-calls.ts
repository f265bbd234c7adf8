import { TOKEN_HEADER } from '../src-shared/routes/bridge.ts';
import type { Call } from '../src-shared/routes/index.ts';

/** Calls to the browser host that printed this address, made as its page would make them. */
export function callsTo(address: string): Call {
  const { origin, searchParams } = new URL(address);
  const headers = { [TOKEN_HEADER]: searchParams.get('token') ?? '' };
  return async (name, request) => {
    const response = await fetch(`${origin}/api/${name}`, { method: 'POST', headers, body: JSON.stringify(request) });
    return JSON.parse(await response.text());
  };
}
