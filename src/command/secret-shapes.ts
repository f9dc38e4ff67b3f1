import {MASK} from '../spec/field.ts';

// Secrets that can be told from the text alone, whatever tool gets it: a password in a URL, an Authorization header,
// `password=…` and the like. docs/history.md lists the shapes for users.

/** Most words hold nothing that any shape needs, and there may be a hundred thousand of them. */
const MAY_HOLD_SECRET = /[:= <]|[\w-]{20}|eyJ/;

/** `text` with `MASK` in place of each secret in it. Undefined where it has none. */
export function maskSecrets(text: string): string | undefined {
  if (!MAY_HOLD_SECRET.test(text)) return undefined;
  const masked = SHAPES.reduce((result, mask) => mask(result), text);
  return masked === text ? undefined : masked;
}

/** As `maskSecrets`, for text that a shell reads: a value at its start does not reach to its end. */
export const maskSecretsInScript = (script: string) => maskSecrets(` ${script}`)?.slice(1) ?? script;

/** The parts of `text` that `masked` hides. All of it, where the two cannot be lined up. */
export function secretParts(text: string, masked: string): string[] {
  const [first = '', ...shown] = masked.split(MASK);
  let at = first.length;
  const parts = shown.map((next, index) => {
    const end = index === shown.length - 1 ? text.length - next.length : text.indexOf(next, at + 1);
    const part = end > at ? text.slice(at, end) : text;
    at = end + next.length;
    return part;
  });
  return text.startsWith(first) ? parts : [text];
}

const SECRET_ENDING =
  /(?:pass_?(?:word|wd|phrase|code)|secret|(?<!(?:page|next|continuation|sync)_?)token|bearer|(?:api|access|secret|private|auth|license|account|subscription|encryption|master|app)_?key|(?:^|_|ssh|db|pg|sql|store|key|user|admin|root|require)pass|(?:^|_)(?:pw|psk)|(?<=\w_)(?:pwd|auth)|sess(?:ion)?_?id)(?:_?\d|_(?:base|prod|dev|test|staging|old|new|confirm(?:ation)?))?$/;
/** A name such as `no-password` or `ask-pass` is a switch that is about a secret. */
const ABOUT_SECRET =
  /(?:^|_)(?:no|ask|prompt|use|show|skip|empty|print|read|change|reset|force|max|min|list|delete|remove|revoke)_|export_secret/;

/** Whether a flag, a variable or a key with this name holds a secret: `--db-password`, `GITHUB_TOKEN`, `apiKey`. */
export function isSecretName(name: string): boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/[-.]+/g, '_')
    .toLowerCase();
  return SECRET_ENDING.test(words) && !ABOUT_SECRET.test(words);
}

/** `bob:****` for `bob:hunter2`. Undefined for a name alone, after which the tool asks for the password. */
export function maskAfterUser(text: string): string | undefined {
  // With an empty password, the name is the secret: an API key.
  if (/^[^:]{20,}:$/.test(text)) return `${MASK}:`;
  const at = text.includes(':') ? text.indexOf(':') : text.indexOf('%');
  return at < 0 || NO_SECRET.test(text.slice(at + 1)) ? undefined : text.slice(0, at + 1) + MASK;
}

/** A setting's value, a pattern, a variable and a recipe's blank stand where a secret might, and are none. */
const NO_SECRET =
  /^["']?(?:true|false|yes|no|on|off|none|null|\.[*+]|\$\d|\$[A-Z_][A-Z\d_]*|\$\{\w+\}|\$\(.*\)|\{[\w-]+\}|)["']?$/s;

export const isStandIn = (text: string) => NO_SECRET.test(text);

/** Replaces the last group of each match of `pattern`, which must end the match, where `applies` agrees. */
function shape(pattern: RegExp, applies: (...groups: string[]) => boolean = () => true) {
  return (text: string): string =>
    text.replace(pattern, (whole: string, ...rest: string[]) => {
      const groups = rest.slice(0, -2);
      const secret = groups.at(-1) ?? '';
      return NO_SECRET.test(secret) || !applies(...groups) ? whole : whole.slice(0, -secret.length) + MASK;
    });
}

const KEY = /(?<![\w.-])([\w.-]{1,80})(?:(?:\]|:)?=|["'] ?: ?(?=["']))/g;
/** In a list such as `a=1&b=2`, a value reaches up to the next key. */
const NEXT_KEY = /(?:[&;,] ?|\s+)[\w.[\] -]{1,80}=|; /;

/** `PGPASSWORD=…`, `--password=…`, `?token=…&a=1`, `"password": "…"` */
function maskAssignments(text: string): string {
  let [masked, done] = ['', 0];
  // In sed's `s/password=a/password=b/`, a value ends with its part.
  const delimiter = /^s([/|#@]).*\1.*\1\w*$/.exec(text.slice(0, 1000))?.[1];
  for (const {0: start, 1: key = '', index} of text.matchAll(KEY)) {
    const from = index + start.length;
    if (index < done || !isSecretKey(key, text.slice(from, from + 3), text[index - 1])) continue;
    const [rest = ''] = delimiter ? text.slice(from).split(delimiter, 1) : [text.slice(from)];
    const {quote, value} = valueAt(rest, index === 0 && /^(?:--|[A-Z][A-Z\d_]*$)/.test(key), text[index - 1]);
    if (NO_SECRET.test(value) || value.startsWith(MASK)) continue;
    masked += text.slice(done, from) + quote + MASK;
    done = from + quote.length + value.length;
  }
  return masked + text.slice(done);
}

const OTHER_KEY = /(?:SORT|PRIMARY|FOREIGN|PARTITION|CACHE|PUBLIC|PUB|GPG|SSH|HOST|OBJECT|S3|OPTUI|HOT|PREFIX)_KEY$/;

/** A key may follow a one-letter flag, as in `-dtoken=…`. `pass=2` counts an encoder's passes, and `Pwd` is ODBC's. */
function isSecretKey(key: string, valueStart: string, before = ''): boolean {
  if (key === 'pass' && /^\d(?!\w)/.test(valueStart)) return false;
  if (/[?&]/.test(before) && /^(?:key|sig|(?:[\w-]+-)?signature)$/i.test(key)) return true;
  // `OPENAI_KEY`, though not `SORT_KEY` or a path to a key.
  if (/^[A-Z][A-Z\d_]*_KEY$/.test(key) && !OTHER_KEY.test(key) && !/^["']?[./~]/.test(valueStart)) return true;
  return /^[Pp]wd$/.test(key) || isSecretName(key) || (/^-\w/.test(key) && isSecretName(key.slice(2)));
}

/** The value at the start of `rest`. That of a flag or a variable which starts its word is all the rest of the word. */
function valueAt(rest: string, fillsWord: boolean, before = ''): {quote: string; value: string} {
  if (fillsWord) return {quote: '', value: rest};
  const [, quote, quoted] = /^(["'])((?:\\.|(?!\1)[^\\])*)\1/s.exec(rest) ?? [];
  if (quote) return {quote, value: quoted ?? ''};
  const [value = ''] = rest.split(NEXT_KEY, 1);
  // After a space or a quote the key is part of a command line, where the same ends its value.
  const end = /\s/.test(before) ? value.search(/\s/) : /["']/.test(before) ? value.indexOf(before) : -1;
  return {quote: '', value: (end < 0 ? value : value.slice(0, end)).replace(/;$/, '')};
}

const AUTH_SCHEME = '(?:(?:Basic|Bearer|Digest|Token|Negotiate|NTLM|OAuth|ApiKey|Bot) +)?';
const QUOTED_OR_BARE = `["']?((?<=')[^']+|(?<=")[^"]+|[^\\s"'-]\\S*)`;

/** What is echoed into a command that reads a password from its input, after a `user:` if there is one. */
const PIPED_SECRET =
  /\b(?:echo(?: -n)?|printf(?: '?%s(?:\\n)?'?)?) +["']?(?:[\w.-]+:)?((?<!')[^\s"'|]+|[^"'|]+)(?=["']? *\| *(?:sudo (?:-\w+ )*-\w*S|(?:sudo )?(?:\w*passwd\b|[^|;&]{0,200}--pass[\w-]*-(?:stdin|fd[ =]0))))/g;

export const pipesSecret = (script: string) => script.search(PIPED_SECRET) >= 0;

const SHAPES: ((text: string) => string)[] = [
  shape(/(-----BEGIN [A-Z ]*PRIVATE KEY-----)(.+)/gs),
  // `https://bob:…@host`, though not the port in `https://host:8080/a@b`.
  shape(/:\/\/[^\s/:]{0,256}:(?!\d+[/?#])([^\s/]{1,256}(?=@)|[^\s@]{1,256}(?=@))/g),
  // `bob:…@host`, as in a database's address or curl's proxy, though not `image:tag@sha256:…`, `email:a@b.org`
  // or scp's `host:icon@big.png`.
  shape(
    /^(?!(?:mailto|email|sips?|xmpp|npm|jsr):)[\w.-]+:([^\s/]+)(?=@(?!sha\d+:|latest$|[\w.-]*\.(?:png|jpe?g|gif|svg|pdf|txt|log|gz|json|service)$)(?:[a-z]|\d+\.\d+\.\d+\.\d)[\w.-]*(?:[:/(]|$))/gi,
  ),
  // A header, alone in its word or attached to its flag.
  shape(new RegExp(`(?:^(?:-H)?|=)([a-z][\\w-]{0,80}): *${AUTH_SCHEME}(.+)`, 'gis'), isSecretHeader),
  // A header in quotes, inside a command line.
  shape(new RegExp(`["']([A-Za-z][\\w-]{0,80}): *${AUTH_SCHEME}([^"']+)`, 'gi'), isSecretHeader),
  // A Windows-style flag, as in FreeRDP's `/p:…`, though not MSBuild's `/p:Name=value`.
  shape(/^\/(?:p|pass|password):(?!\w+=|\/)(.+)/gis),
  // OpenSSL's `pass:…`
  shape(/(?:^|=)pass:(.+)/gs),
  shape(/\spass:(\S+)/g),
  maskAssignments,
  // `--password …` inside a command line.
  shape(new RegExp(`(?<=\\s)--([\\w-]{1,80}) +(?!-)${QUOTED_OR_BARE}`, 'g'), isSecretName),
  shape(/\b(?:IDENTIFIED (?:WITH \w+ )?BY +|PASSWORD(?: +|\(| (?:FOR \S+ )?= *))(?:'(?=[^'\s]))([^']+)/gi),
  shape(/\bIDENTIFIED (?:WITH \w+ )?BY +"([^"]+)/gi),
  shape(/<([\w:-]{1,80})>([^<]+)(?=<\/)/g, (tag) => isSecretName(tag.replace(/.*:/, ''))),
  shape(PIPED_SECRET),
  // Tokens that carry their issuer's prefix, and JSON web tokens.
  shape(
    /(?<![\w/.-])((?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk-(?=[\w-]*\d)|[rs]k_live_|npm_(?=\w*\d))[\w-]{20,})(?![\w./-])/g,
  ),
  shape(/(?<=:\/\/)((?:gh[pousr]_|github_pat_|glpat-)[\w-]{20,})(?=[@:])/g),
  shape(/(?<![\w-])(eyJ[\w-]{8,}\.eyJ[\w-]+\.[\w-]+)/g),
];

/** A plain `password:` or `token:` is more often a host, a package or a pattern, so only a header's name counts. */
function isSecretHeader(name: string): boolean {
  return /^(?:(?:proxy-)?authorization|cookie|apikey)$/i.test(name) || (name.includes('-') && isSecretName(name));
}
