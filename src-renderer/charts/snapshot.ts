// Copies charts, with the words around them, into a picture that needs none of the app's styles.

const SVG = 'http://www.w3.org/2000/svg';
const CONTROLS = 'button, label, .screen-only, .unseen';
const PAINTED = ['fill', 'stroke', 'color', 'font-size', 'font-weight'];
const FONTS = 'Inter, Arial, Helvetica, sans-serif';
const MARGIN = 20;
/** Sharp enough to print, and within what any browser's canvas holds. */
const PNG = { scale: 3, longestSide: 16_000 };

interface Piece {
  box: DOMRect;
  node: Element;
}

function element(name: string, attributes: Record<string, string | number>, text = ''): Element {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

function drawingPiece(original: SVGElement): Piece {
  const copy = original.cloneNode(true) as SVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [original, ...original.querySelectorAll('*')].forEach((part, at) => {
    const style = getComputedStyle(part);
    for (const name of PAINTED) {
      if (at === 0 || part.hasAttribute(name)) copies[at].setAttribute(name, style.getPropertyValue(name));
    }
  });
  const box = original.getBoundingClientRect();
  const node = element('g', { transform: `translate(${box.x} ${box.y})` });
  for (const name of [...PAINTED, 'text-anchor']) node.setAttribute(name, copy.getAttribute(name) ?? 'inherit');
  node.append(...copy.children);
  return { box, node };
}

/** One piece for each line, as the page has broken them. */
function textPieces(text: Text, parent: Element): Piece[] {
  const range = document.createRange();
  const measure = (from: number, to: number): DOMRect => {
    range.setStart(text, from);
    range.setEnd(text, to);
    return range.getBoundingClientRect();
  };
  const words = [...text.data.matchAll(/\S+/g)].map(({ index, 0: word }) => ({ from: index, to: index + word.length }));
  const { color, fontSize, fontWeight } = getComputedStyle(parent);
  return [...Map.groupBy(words, ({ from, to }) => measure(from, to).top).values()].map((line) => {
    const [from, to] = [line[0].from, line[line.length - 1].to];
    const box = measure(from, to);
    const baseline = box.y + box.height / 2 + 0.36 * parseFloat(fontSize);
    const style = { x: box.x, y: baseline, fill: color, 'font-size': fontSize, 'font-weight': fontWeight };
    // Whichever font the reader's computer has, the line keeps its width.
    const fitted = { ...style, textLength: box.width, lengthAdjust: 'spacingAndGlyphs' };
    return { box, node: element('text', fitted, text.data.slice(from, to)) };
  });
}

function piecesOf(parent: Element): Piece[] {
  return [...parent.childNodes].flatMap((child) => {
    if (child instanceof Text) return textPieces(child, parent);
    if (!(child instanceof Element) || child.matches(CONTROLS)) return [];
    return child instanceof SVGElement ? [drawingPiece(child)] : piecesOf(child);
  });
}

/** What `holder` shows, without its controls. It is dark on white in either scheme, as it is meant for documents. */
export function snapshot(holder: HTMLElement, title: string): Element {
  document.documentElement.classList.add('light');
  const pieces = piecesOf(holder).filter(({ box }) => box.width > 0);
  document.documentElement.classList.remove('light');

  const x = Math.floor(Math.min(...pieces.map(({ box }) => box.left))) - MARGIN;
  const y = Math.floor(Math.min(...pieces.map(({ box }) => box.top))) - MARGIN;
  const width = Math.ceil(Math.max(...pieces.map(({ box }) => box.right))) + MARGIN - x;
  const height = Math.ceil(Math.max(...pieces.map(({ box }) => box.bottom))) + MARGIN - y;
  const description = [...holder.querySelectorAll('[role=img]')].map(({ ariaLabel }) => ariaLabel).join(' ');
  const content = element('g', { transform: `translate(${-x} ${-y})` });
  content.append(...pieces.map(({ node }) => node));
  const picture = element('svg', { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONTS });
  picture.append(
    element('title', {}, title),
    element('desc', {}, description),
    element('rect', { width, height, fill: 'white' }),
    content,
  );
  return picture;
}

export function asSvg(picture: Element): Blob {
  // XML cannot hold most control characters, and a group's name might.
  const text = new XMLSerializer().serializeToString(picture).replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ');
  return new Blob([text], { type: 'image/svg+xml' });
}

export async function asPng(picture: Element): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(asSvg(picture));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PNG.scale, PNG.longestSide / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.floor(scale * image.width), Math.floor(scale * image.height));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
