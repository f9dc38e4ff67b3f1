// People put their own values in a query: "unzip a.zip into /tmp/out". No row holds those, and their pieces ("a", "tmp")
// would match at random. But each value says what kind of thing the task is about, so it is replaced by that kind.

/** A part of a query, and a factor on the weight of its words. */
export interface Passage {
  text: string;
  emphasis: number;
  /** It stands for a value, and was not typed so. */
  isHint?: boolean;
}

/** For the kind of a value, for the value's own words, and for a remark in brackets. */
const EMPHASIS = {kind: 0.5, value: 0.25, remark: 0.4};

/** The first pattern that fits a value names its kind. */
const KINDS: [pattern: RegExp, kind: string][] = [
  [/^[a-z]+:\/\/|^www\./, 'url'],
  [/^[\w.-]+@[\w.-]+(:.*)?$/, 'remote'],
  [/^\d+(\.\d+){3}\/\d+$/, 'network'],
  [/^\d+(\.\d+){3}(:\d+)?$/, 'ip'],
  [/^[\w.-]+\.(com|org|net|io|dev|edu|gov)(\/.*)?$/, 'website'],
  [/^\/dev\/(sd|nvme|vd|mmc)/, 'disk'],
  [/^(eth|wlan|enp|ens|wlp)\d/, 'interface'],
  [/^\d+(\.\d+)?(k|m|g|t|[kmgt]i?b)$/, 'size'],
  [/^\d+(s|secs?|ms)$/, 'seconds'],
  [/^\d+mins?$/, 'minutes'],
  [/^\d+h$/, 'hours'],
  [/^\d+d$/, 'days'],
  [/^\d+x\d+$|^\d{3,4}p$/, 'resolution'],
  [/^\d+%$/, 'percentage'],
  [/^\d{4}-\d\d-\d\d/, 'date'],
  [/^\d\d?(:\d\d)+$|^\d\d?[ap]m$/, 'time'],
  [/^1\d{9}$/, 'timestamp'],
  [/^0?[67][04-7][04-7]$|^[ugoa]*\+[rwx]+$/, 'permissions'],
  [/^\d+(st|nd|rd|th)$|^(\d+|three|four|five|six|seven|eight|nine|ten|twenty|fifty|hundred)$/, 'number'],
  [/^(foo|bar|baz|xyz|abc)$/, 'text'],
];

/** Endings that say nothing of the tool that is wanted, as `.pdf` and `.zip` do. */
const PLAIN_ENDING = /^(txt|text|log|tmp|bak|dat|out|conf|cfg|ini|bin|old|new)$/;
const FILE_NAME = /^([\w*.-]*?)\.((?:tar\.)?(?:[a-z][a-z\d]{0,4}|7z))$/;
const PATH = /^(~|\.{0,2})\/|\/$|\/.*[/.]/;

/** Plain words stay together, so that the phrases among them are still found. */
export function passagesOf(query: string): Passage[] {
  const passages: Passage[] = [];
  for (const [token] of query.toLowerCase().matchAll(/"[^"]*"|'[^']*'(?!\w)|\([^)]*\)|\S+/g)) {
    const hints = hintsFor(token, passages.at(-1)?.text ?? '');
    const last = passages.at(-1);
    if (hints) passages.push(...hints);
    else if (last?.emphasis === 1 && !last.isHint) last.text += ` ${token}`;
    else passages.push({text: token, emphasis: 1});
  }
  // A query that is one value, such as "known_hosts" or "404", can only be looked for as it is.
  return passages.some(({isHint}) => !isHint) ? passages : [{text: query, emphasis: 1}, ...passages];
}

const hint = (text: string, emphasis: number): Passage => ({text, emphasis, isHint: true});

/** Undefined for an ordinary word. */
function hintsFor(token: string, before: string): Passage[] | undefined {
  if (/^\(.*\)$/.test(token)) return [hint(token, EMPHASIS.remark)];
  if (/^(["']).*\1$/.test(token)) return [hint('text', EMPHASIS.value), hint(token, EMPHASIS.value)];
  const value = token.replace(/[,.;:?!]+$/, '');
  if (/^\d+$/.test(value) && /\b(port|pid|process)$/.test(before)) return [];
  if (value === 'bar' && /progress$/.test(before)) return undefined;
  const kind = KINDS.find(([pattern]) => pattern.test(value))?.[1];
  if (kind) return [hint(kind, EMPHASIS.kind), ...(/^\w+$/.test(value) ? [hint(value, EMPHASIS.value)] : [])];
  return fileHints(value);
}

function fileHints(value: string): Passage[] | undefined {
  const name = value.replace(/\/+$/, '').replace(/.*\//, '');
  const [, stem, ending] = FILE_NAME.exec(name) ?? [];
  if (!ending) return PATH.test(value) ? [hint('folder', EMPHASIS.kind), hint(name, EMPHASIS.value)] : undefined;
  const isPlain = PLAIN_ENDING.test(ending);
  if (stem === '*') return [hint('name', EMPHASIS.kind), hint(ending, isPlain ? EMPHASIS.value : EMPHASIS.kind)];
  if (!stem) return undefined;
  return [
    hint(stem, EMPHASIS.value),
    isPlain ? hint(ending === 'log' ? 'log' : 'file', EMPHASIS.kind) : hint(ending, 1),
  ];
}
