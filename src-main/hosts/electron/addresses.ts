export const SCHEME = 'app';

/** Where the screens are. Anything whose address starts otherwise is not ours. */
export const HOME = `${SCHEME}://understudy/`;

/** The one page that the window shows. Its screens differ only in the fragment. */
export function isThePage(address: string): boolean {
  return address.split('#')[0] === HOME;
}

/** The built screens, and what the page makes in its own memory, such as a chart's picture. */
export function mayBeLoaded(address: string): boolean {
  return [HOME, `blob:${HOME}`, 'data:'].some((start) => address.startsWith(start));
}
