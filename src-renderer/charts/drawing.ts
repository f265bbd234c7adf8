import { plot } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';

export type Drawing = ReturnType<typeof plot>;

export function drawing(options: PlotOptions): Drawing {
  const picture = plot(options);
  // The content security policy forbids Plot's own style element.
  picture.querySelector('style')?.remove();
  // A description stands for the whole picture, so Plot's names for its parts would only be noise.
  for (const part of picture.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
  picture.ariaHidden = 'true';
  return picture;
}
