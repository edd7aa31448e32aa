// The only place where markup is made, so that all text and every attribute is escaped.

/** Markup, which a plain string cannot be mistaken for. */
export interface Markup {
  readonly xml: string;
}

export type Attrs = Record<string, string | number | undefined>;

/** XML has no way at all to write most control characters, or half of a surrogate pair. */
const escape = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** To a tenth of a pixel. */
export const round = (pixels: number): number => Math.round(pixels * 10) / 10;

export function element(tag: string, attrs: Attrs, content: string | Markup[] = []): Markup {
  const pairs = Object.entries(attrs).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  const inner =
    typeof content === 'string' ? escape(content) : content.map(({ xml }) => `\n${xml}`).join('');
  return { xml: `<${tag}${pairs.join('')}${inner === '' ? '/>' : `>${inner}</${tag}>`}` };
}

export const INK = '#222';

export const stroke = (d: string, attrs: Attrs = {}): Markup =>
  element('path', { d, fill: 'none', stroke: INK, ...attrs });

export const text = (
  x: number,
  y: number,
  anchor: string,
  content: string,
  attrs: Attrs = {},
): Markup => element('text', { x, y, 'text-anchor': anchor, ...attrs }, content);

export const upright = (x: number, y: number, content: string): Markup =>
  text(x, y, 'middle', content, { transform: `rotate(-90 ${round(x)} ${round(y)})` });

/** A guess, since the viewer chooses the font. */
export const widthOf = (content: string, fontSize = 12): number => content.length * fontSize * 0.56;

export function shorten(content: string, room: number, fontSize = 12): string {
  const fitting = Math.floor(room / widthOf(' ', fontSize));
  return content.length <= fitting ? content : `${content.slice(0, Math.max(0, fitting - 1))}…`;
}
