import type {Dialect} from '../dialect.ts';

// `\s` takes in the Unicode spaces too: bare, they would look like a gap between two words.
const POSIX_SPECIAL = /[\s!"$&'()*;<>?[\\\]`{|}]|^#|(?:^|[=:])~/;

/** What keeps a word from standing bare. */
const SPECIAL: Record<Dialect, RegExp> = {
  sh: POSIX_SPECIAL,
  bash: POSIX_SPECIAL,
  ksh: POSIX_SPECIAL,
  // Many people set EXTENDED_GLOB (`#`, `^`, `~`) and MAGIC_EQUAL_SUBST (`a==ls`).
  zsh: /[\s!"#$&'()*;<>?[\\\]^`{|}~]|(?:^|[=:])=./,
  fish: /[\s"$&'()*;<>?[\\\]{|}]|^[#^~]|^%self/,
  // In a script `#` starts a comment even inside a word. `=1` is an entry of the folder stack.
  tcsh: /[\s!"#$&'()*;<>?[\\\]`{|}]|^[=^~]/,
  // A word that looks like a parameter is cut at a dot or colon. Typographic dashes and quotes count as ASCII ones.
  powershell: /[\s!"#$&'()*,;<>?[\]`{|}\u2013-\u2015\u2018-\u201e]|^[@~]|^-(?!-).*[.:]|^--%?$/,
};

const POSIX_KEYWORDS =
  /^(?:case|coproc|do|done|elif|else|end|esac|fi|for|foreach|function|if|in|namespace|nocorrect|repeat|select|then|time|until|while)$/;

const KEYWORDS: Partial<Record<Dialect, RegExp>> = {
  fish: /^(?:!|and|begin|builtin|case|command|else|end|exec|for|function|if|not|or|switch|time|while)$/,
  tcsh: /^(?:breaksw|case|default|else|end|endif|endsw|foreach|goto|if|nice|nohup|repeat|switch|time|while)$/,
  powershell:
    /^(?:begin|break|catch|class|clean|configuration|continue|data|define|do|dynamicparam|else|elseif|end|enum|exit|filter|finally|for|foreach|from|function|if|in|param|process|return|switch|throw|trap|try|until|using|var|while|workflow)$/i,
};

export function isBare(word: string, dialect: Dialect): boolean {
  if (word === '{}') return dialect !== 'powershell';
  return word !== '' && !SPECIAL[dialect].test(word);
}

export function isKeyword(word: string, dialect: Dialect): boolean {
  return (KEYWORDS[dialect] ?? POSIX_KEYWORDS).test(word);
}

/** Whether a word that is bare as an argument would be a keyword, assignment, job, label or expression in first place. */
export function isSyntaxAsCommand(word: string, dialect: Dialect): boolean {
  const syntax = dialect === 'powershell' ? /^[\d+=:%-]|^\.(?:\d|$)/ : /^[%^{]|^[^/]*=|:$/;
  return syntax.test(word) || isKeyword(word, dialect);
}
