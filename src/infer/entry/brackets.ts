const CLOSERS: Record<string, string> = {'[': ']', '<': '>', '{': '}', '(': ')'};

/** The index of the bracket that closes the one at `start`, or -1. */
export function closingIndex(text: string, start: number): number {
  const opener = text.charAt(start);
  const closer = CLOSERS[opener];
  if (!closer) return -1;
  for (let index = start, depth = 0; index < text.length; index++) {
    if (text[index] === opener) depth++;
    else if (text[index] === closer && --depth === 0) return index;
  }
  return -1;
}

/** What one pair of brackets holds, if that pair is the whole of `text`. */
export function inside(text: string): string | undefined {
  return text !== '' && closingIndex(text, 0) === text.length - 1 ? text.slice(1, -1).trim() : undefined;
}

/** Splits at each of `separators` that stands outside all brackets. Pieces are trimmed, and empty ones dropped. */
export function splitOutside(text: string, separators: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let index = 0, depth = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if ('[<{('.includes(character)) depth++;
    else if (depth > 0 && ']>})'.includes(character)) depth--;
    else if (depth === 0 && separators.includes(character)) {
      pieces.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  pieces.push(text.slice(start).trim());
  return pieces.filter(Boolean);
}
