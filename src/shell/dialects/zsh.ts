import {hexEscapes} from '../escapes.ts';
import {type Integration, type OwnOption, takesOne, takesRest} from '../integration.ts';
import type {DialectRules, QuoteWord} from '../rules.ts';
import {bareUnless, DOLLAR_QUOTES, DOUBLE_QUOTES, inDollarQuotes, SINGLE_QUOTES, sh} from './sh.ts';

/** Many people set EXTENDED_GLOB (`#`, `^`, `~`) and MAGIC_EQUAL_SUBST (`a==ls`). */
const SPECIAL = /[\s!"#$&'()*;<>?[\\\]^`{|}~]|(?:^|[=:])=./;

export const zsh: DialectRules = {
  programs: /^r?zsh/,
  hasIntegration: true,
  quoting: {
    ...sh.quoting,
    isBare: bareUnless(SPECIAL),
    withEscapes: (word, escaped) => inDollarQuotes(word, escaped, hexEscapes),
  },
  syntax: {
    ...sh.syntax,
    redirect: /(?:\d?|&|\{\w{1,64}\})(?:<<[<-]?|<[>&]|(?:>>?&?[!|]?|<)(?!\())/y,
    quotes: [DOLLAR_QUOTES, SINGLE_QUOTES, DOUBLE_QUOTES],
    reference: /\$[=^~+]?(?:\w+|[!#$*?@[-])|!(?=[^\s"&();<=>|])/y,
    leadingSubstitution: /=\(/y,
    list: /\((?!\))|(?<==)\(/y,
    isPattern: (unquoted) => sh.syntax.isPattern(unquoted) || /^=./.test(unquoted),
  },
  // Unlike sh, zsh sends output that is both redirected and piped to both places.
  readsLikeSh: (unquoted, redirection) =>
    !/[#^~{}]/.test(unquoted) && (redirection === undefined || /^(?:<[^<]|2>)/.test(redirection)),
};

export const integration: Integration = (options, quote) => {
  const text = completion(options, quote);
  return {
    functions: [WRAPPER, WIDGET].join('\n'),
    completion: text,
    completionFile: {path: '/usr/share/zsh/vendor-completions/_optui', text: `#compdef optui\n${text}_optui "$@"\n`},
  };
};

const WRAPPER = `# Runs optui with a file in which it leaves lines for the history and a folder to go to.
function optui {
  local __file __text= __status=0
  if ! __file=$(command mktemp "\${TMPDIR:-/tmp}/optui-cd.XXXXXX" 2>/dev/null); then
    command optui "$@"
    return
  fi
  {
    OPTUI_CD_FILE=$__file OPTUI_SHELL=zsh command optui "$@" || __status=$?
  } always {
    while LC_ALL=C IFS= read -r -d '' __text; do print -rs -- "$__text"; done <"$__file"
    command rm -f -- "$__file"
  }
  [[ -z $__text ]] || builtin cd -- "$__text" || return
  return $__status
}
`;

const WIDGET = `# The cursor in code points, whatever the locale.
function __optui_cursor {
  setopt local_options no_multibyte
  print \${#\${LBUFFER//[$'\\x80'-$'\\xbf']}}
}

function __optui_aliases {
  local name text
  for name text in "\${(@kv)aliases}"; do print -rN -- "$name=$text"; done
}

function optui_widget {
  emulate -L zsh
  local -a __result
  # The status and messages follow the line, after NULs. Written straight out, messages would be drawn over.
  __result=("\${(@0)$({
    __messages=$(__optui_aliases | {
      command optui --print --shell zsh --aliases --cursor $(__optui_cursor) --line="$BUFFER"
    } 2>&1 >&3)
    print -rn -- $'\\0'$?$'\\0'$__messages
  } 3>&1)}")
  if [[ $__result[2] == 0 && -n $__result[1] ]]; then
    BUFFER=\${__result[1]%$'\\n'}
    CURSOR=$#BUFFER
  fi
  # optui switches bracketed paste off as it leaves.
  print -rn -- "\${zle_bracketed_paste[1]-}" >/dev/tty
  zle reset-prompt
  [[ -z $__result[3] ]] || zle -M -- "$__result[3]"
}

if [[ -o interactive ]]; then
  zle -N optui_widget
  if [[ -n \${OPTUI_KEY-default} ]]; then
    bindkey -M emacs "\${OPTUI_KEY-^[o}" optui_widget
    bindkey -M viins "\${OPTUI_KEY-^[o}" optui_widget
    bindkey -M vicmd "\${OPTUI_KEY-^[o}" optui_widget
  fi
fi
`;

function completion(options: readonly OwnOption[], quote: QuoteWord): string {
  const rules = options.flatMap(argumentRules).map(quote);
  return `function __optui_tool {
  local -a shortcuts
  local name title found=1
  if [[ $PREFIX != [^@]* ]]; then
    command optui --list 2>/dev/null </dev/null | while read -r name title; do
      [[ $name == @* ]] && shortcuts+=("\${name//:/\\\\:}:$title")
    done
    _describe -t shortcuts shortcut shortcuts && found=0
  fi
  [[ $PREFIX != @* ]] && _command_names -e && found=0
  return found
}

function __optui_arguments {
  if [[ $words[1] == @* ]]; then _files; else _normal; fi
}

function _optui {
  _arguments -s -S : \\
    ${rules.join(' \\\n    ')} \\
    '(-)1:tool:__optui_tool' '*::argument:__optui_arguments'
}

# Where compinit runs after this script, completion is registered at the first prompt.
function __optui_register {
  precmd_functions=("\${(@)precmd_functions:#__optui_register}")
  if (( \${+functions[compdef]} )); then compdef _optui optui; fi
}
if (( \${+functions[compdef]} )); then compdef _optui optui; else precmd_functions+=(__optui_register); fi
`;
}

/** In the notation of zsh's `_arguments`. */
function argumentRules(option: OwnOption): string[] {
  const {flags, description, value = 'FILE', choices, file} = option;
  const literal = (text: string) => text.replace(/[:[\\\]]/g, '\\$&');
  const action = file ? '_files' : choices ? `(${choices.join(' ')})` : ' ';
  const argument = `:${literal(value)}:${action}`;
  return flags.map((flag) => {
    const explanation = `[${literal(description)}]`;
    if (takesOne(option)) return `*${flag}${flag.startsWith('--') ? '=' : '+'}${explanation}${argument}`;
    return `(${flags.join(' ')})${flag}${explanation}${takesRest(option) ? `:*${argument}` : ''}`;
  });
}
