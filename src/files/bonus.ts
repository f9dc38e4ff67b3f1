/** What a matched character earns, and what a gap costs. A gap also costs one for each character after its first. */
export const POINTS = {
  inName: 9,
  nameStart: 12,
  wordStart: 8,
  /** The `B` of `fooBar` and the `1` of `foo1`. */
  humpStart: 7,
  /** The least for following the last match directly. A run that began at a start earns that start's points all along. */
  inRun: 6,
  wordEnd: 2,
  pathEnd: 4,
  gap: -5,
} as const;

const [SEPARATOR, SMALL, CAPITAL, DIGIT] = [0, 1, 2, 3];

/** The points for where `text[at]` stands. `text` is a name, or the folders before one. */
export function startPoints(text: string, at: number, isName: boolean): number {
  if (at === 0) return isName ? POINTS.nameStart : POINTS.wordStart;
  const before = classOf(text.charCodeAt(at - 1));
  const here = classOf(text.charCodeAt(at));
  if (before === SEPARATOR || here === SEPARATOR) return POINTS.wordStart;
  return (before === SMALL && here === CAPITAL) || (before !== DIGIT && here === DIGIT) ? POINTS.humpStart : 0;
}

/** The points for a match that ends with `text[at]`. */
export function endPoints(text: string, at: number, isName: boolean): number {
  if (at + 1 === text.length) return isName ? POINTS.pathEnd : POINTS.wordEnd;
  return classOf(text.charCodeAt(at + 1)) === SEPARATOR ? POINTS.wordEnd : 0;
}

function classOf(code: number): number {
  if ((code >= 0x61 && code <= 0x7a) || code > 0x7f) return SMALL;
  if (code >= 0x41 && code <= 0x5a) return CAPITAL;
  return code >= 0x30 && code <= 0x39 ? DIGIT : SEPARATOR;
}
