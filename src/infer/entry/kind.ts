import type {Field} from '../../spec/model.ts';

type Kind = Pick<Field, 'type' | 'output' | 'literal'>;

const VAGUE = /^(?:|arg|argument|val|value|str|string|strings|stringarray|text|name)$/;
const PATTERN = /(?:^| )(?:patterns?|pat|regexp?|regex pattern|globs?|wildcard|expr|expression)$/;
const DIRECTORY = /(?:dirs?|directory|directories|folder|dirname|mountpoint|(?:dir|directory) (?:path|name))$/;
const FILE = /(?:(?<!pro)files?|file ?(?:name|path)s?|(?:^| )archive)$|^filename /;
const PATH = /(?:(?<![xn])paths?|pathnames?|pathspec)$|^path to /;
const INTEGER = /^(?:n|num|number|u?int\d*|integer(?: range)?|count|cols|columns|lines|depth|jobs|pid|width)$/;
const SECRET = /(?:^| )(?:\w*password|passwd|passphrase|pass|phrase|token|secret|bearer|api ?key|secret key)$/;
/** Prose that says in so many words that the value is a file, whatever its placeholder. */
const NAMES_FILE =
  /^(?:\([\w ]+\) )?(?:(?:Specif(?:y|ies)|Selects?) (?:an?|the) (?:(?!of |for |in |to )[\w-]+ ){0,3}file(?:\.| (?:to|for|from|with|that|which|containing)\b)|[\w ]{1,24} file ?name\.)/;
const WRITES =
  /^(?:write|save|output|log|append|store|dump|place|send output|redirect)\b|\b(?:output file|file (?:to|you want \w+ to) (?:write|create|save)|saves \w[\w ]{0,30} to the)/i;

/** What kind of value a placeholder stands for. The flag and the prose decide where the name says little. */
export function guessKind(placeholder: string, flag = '', text = ''): Kind {
  const name = toWords(placeholder);
  const role = toWords(flag);
  const isVague = VAGUE.test(name) || name === role;
  const subject = isVague && role.length > 1 ? role : name;
  if (INTEGER.test(name)) return /suffix/.test(text) || /[^\w +-]/.test(placeholder) ? {} : {type: 'integer'};
  if (/^(?:float|double)(?: range)?$/.test(name)) return {type: 'number'};
  if (PATTERN.test(subject)) return {literal: true};

  const type = /[=:@]/.test(placeholder)
    ? undefined
    : (pathType(subject, role) ??
      (isVague ? proseType(text) : undefined) ??
      (NAMES_FILE.test(text.slice(0, 120)) ? 'file' : undefined));
  if (type) {
    const isOutput = /(?:^| )(?:out|output|log|destination)(?: |file|dir|$)|^dest\b/.test(`${role} ${name}`);
    return isOutput || (type !== 'directory' && WRITES.test(text) && !/\bfrom\b|\bread/.test(text.slice(0, 80)))
      ? {type, output: true}
      : {type};
  }
  const isIndirect =
    /^cert|(?:^| )(?:fd|env|command|cmd|type|id|name)$/.test(name) || /(?:file|fd|env|type)$/.test(role);
  // The token in `-dname=token` is a piece of syntax.
  const isNamed = SECRET.test(name) && !/=\W*token/i.test(placeholder);
  return !isIndirect && (isNamed || SECRET.test(role)) ? {type: 'secret'} : {};
}

function pathType(subject: string, role: string): Field['type'] {
  if (DIRECTORY.test(subject)) return /file/.test(subject) ? 'path' : 'directory';
  if (FILE.test(subject)) return /\bdir/.test(subject) ? 'path' : 'file';
  if (!PATH.test(subject)) return undefined;
  if (DIRECTORY.test(role)) return 'directory';
  return FILE.test(role) ? 'file' : 'path';
}

function proseType(text: string): Field['type'] {
  const found =
    /^(?:the |an? )?(?:(?:filesystem |file )?(path) (?:to|of)|(?:\w+ )?(?:(file)(?:name)?|directory|folder)(?: (?:to|for|with|where|containing|in which|that)\b| \(|$))/i.exec(
      text,
    );
  if (!found) return undefined;
  return found[1] ? 'path' : found[2] ? 'file' : 'directory';
}

/** `--cacheDir` and `CACHE_DIR2` both give `cache dir`. */
function toWords(name: string): string {
  return name
    .replace(/([a-z])(?=[A-Z][a-z])/g, '$1 ')
    .toLowerCase()
    .replace(/\(s\)|[^a-z]+/g, ' ')
    .trim();
}
