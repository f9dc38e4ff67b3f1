export const [COLUMNS, ROWS] = [80, 24];

/** A colour is one of the terminal's 16, or -1 for its default. */
export interface Style {
  color: number;
  background: number;
  bold: boolean;
  dim: boolean;
  underline: boolean;
  reverse: boolean;
}

/** Neighbouring cells of one style. */
export interface Run {
  column: number;
  text: string;
  style: Style;
}

export interface Frame {
  rows: Run[][];
  milliseconds: number;
}

const [CELL_WIDTH, CELL_HEIGHT, BASELINE, MARGIN] = [9, 19, 14, 14];
const [WIDTH, HEIGHT] = [COLUMNS * CELL_WIDTH + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN];
const [FOREGROUND, BACKGROUND] = ['#dde', '#1b1e24'];
const PALETTE = ['#556', '#e77', '#9c7', '#ec7', '#6af', '#c8e', '#5cc', '#dde'];

/**
 * The frames lie below each other, and a CSS animation moves that strip past the window, because GitHub runs no script in
 * an image. A row that several frames share is written once.
 */
export function animatedSvg(frames: readonly Frame[]): string {
  const ids = new Map<string, string>();
  const use = (runs: Run[], row: number) => {
    const drawn = runs.map(drawRun).join('');
    if (!drawn) return '';
    if (!ids.has(drawn)) ids.set(drawn, `r${ids.size}`);
    return `<use href="#${ids.get(drawn)}" y="${row * CELL_HEIGHT}"/>`;
  };
  const strip = frames.map(
    ({rows}, at) => `<g transform="translate(${MARGIN} ${MARGIN + at * HEIGHT})">${rows.map(use).join('')}</g>`,
  );
  const startOf = (at: number) => frames.slice(0, at).reduce((sum, {milliseconds}) => sum + milliseconds, 0);
  const total = startOf(frames.length);
  const steps = frames.map(
    (_, at) => `${((100 * startOf(at)) / total).toFixed(2)}%{transform:translateY(${-at * HEIGHT}px)}`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}">
<title>A task is typed in plain words, its recipe opens in a form, and the command is run</title>
<style>
svg{font:15px ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace}
.bold{font-weight:bold}.dim{opacity:.6}.underline{text-decoration:underline}
#strip{animation:play ${total}ms step-end infinite}
@keyframes play{${steps.join('')}}
</style>
<defs>
${Array.from(ids, ([drawn, id]) => `<g id="${id}">${drawn}</g>`).join('\n')}
</defs>
<rect width="${WIDTH}" height="${HEIGHT}" rx="8" fill="${BACKGROUND}"/>
<g id="strip" fill="${FOREGROUND}">
${strip.join('\n')}
</g>
</svg>
`;
}

function drawRun({column, text, style}: Run): string {
  const colors = [PALETTE[style.color % 8], PALETTE[style.background % 8]];
  const [ink, paper] = style.reverse ? [colors[1] ?? BACKGROUND, colors[0] ?? FOREGROUND] : colors;
  const classes = (['bold', 'dim', 'underline'] as const).filter((name) => style[name]).join(' ');
  const attributes = (ink ? ` fill="${ink}"` : '') + (classes && ` class="${classes}"`);
  const box = `x="${column * CELL_WIDTH}" width="${text.length * CELL_WIDTH}" height="${CELL_HEIGHT}"`;
  // SVG collapses spaces, and the reader's font may have another width, so each phrase gets its own place and length.
  const phrases = Array.from(text.matchAll(/\S+(?: \S+)*/g), ({0: phrase, index}) => {
    const place = `x="${(column + index) * CELL_WIDTH}" y="${BASELINE}" textLength="${phrase.length * CELL_WIDTH}"`;
    return `<text ${place}${attributes}>${phrase.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</text>`;
  });
  return (paper ? `<rect ${box} fill="${paper}"/>` : '') + phrases.join('');
}
