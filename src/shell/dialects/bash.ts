import {hexEscapes} from '../escapes.ts';
import {flagsOf, type Integration, type OwnOption, takesOne, takesRest} from '../integration.ts';
import type {DialectRules, QuoteWord} from '../rules.ts';
import {DOLLAR_QUOTES, DOUBLE_QUOTES, inDollarQuotes, SINGLE_QUOTES, sh} from './sh.ts';

export const bash: DialectRules = {
  ...sh,
  programs: /^r?bash/,
  hasIntegration: true,
  quoting: {...sh.quoting, withEscapes: (word, escaped) => inDollarQuotes(word, escaped, hexEscapes)},
  syntax: {
    ...sh.syntax,
    quotes: [DOLLAR_QUOTES, SINGLE_QUOTES, {...DOUBLE_QUOTES, open: /\$?"/y}],
    isPattern: (unquoted) => sh.syntax.isPattern(unquoted) || /^\w+=(?:.*:)?~/.test(unquoted),
  },
};

export const integration: Integration = (options, quote) => {
  const text = [completion(options, quote), TOOL_COMPLETION].join('\n');
  return {
    functions: [WRAPPER, WIDGET].join('\n'),
    completion: text,
    completionFile: {path: '/usr/share/bash-completion/completions/optui', text},
  };
};

const WRAPPER = `# Runs optui with a file in which it leaves lines for the history and a folder to go to.
function optui {
  local __status=0
  __optui_finish
  if ! __optui_file=$(command mktemp "\${TMPDIR:-/tmp}/optui-cd.XXXXXX" 2>/dev/null); then
    command optui "$@"
    return
  fi
  # Ctrl-C ends a function on the spot, and a trap would keep it from ending a loop. So the next prompt finishes too.
  if [[ $- == *i* && \${PROMPT_COMMAND[*]-} != *__optui_finish* ]]; then
    printf -v PROMPT_COMMAND '%s\\n%s' "\${PROMPT_COMMAND-}" '\${__optui_file:+__optui_finish}' 2>/dev/null || :
  fi
  OPTUI_CD_FILE=$__optui_file OPTUI_SHELL=bash command optui "$@" || __status=$?
  __optui_finish || return
  return "$__status"
}

function __optui_finish {
  local __file=\${__optui_file-} __text=
  __optui_file=
  [[ -f $__file ]] || return 0
  while LC_ALL=C IFS= read -r -d '' __text; do
    # Outside eval, history -s would replace the line that started optui.
    [[ ! -o history ]] || eval 'builtin history -s -- "$__text"'
  done <"$__file"
  command rm -f -- "$__file"
  [[ -z $__text ]] || builtin cd -- "$__text"
}
`;

const WIDGET = `# The cursor in code points, whatever the locale. Before bash 5, READLINE_POINT counts bytes.
__optui_cursor() {
  ((BASH_VERSINFO[0] >= 5)) || local LC_ALL=C
  local left=\${READLINE_LINE:0:READLINE_POINT}
  local LC_ALL=C
  left=\${left//[$'\\x80'-$'\\xbf']/}
  echo "\${#left}"
}

__optui_aliases() {
  local name
  for name in "\${!BASH_ALIASES[@]}"; do printf '%s=%s\\0' "$name" "\${BASH_ALIASES[$name]}"; done
}

optui_widget() {
  local __line
  # The dot keeps $(..) from dropping newlines that belong to the line.
  __line=$(
    __optui_aliases |
      command optui --print --shell bash --aliases --cursor "$(__optui_cursor)" --line="$READLINE_LINE" && echo .
  ) || return 0
  __line=\${__line%.}
  [[ $__line ]] || return 0
  READLINE_LINE=\${__line%$'\\n'}
  # Past the end in bytes and in characters alike; readline pulls it back.
  READLINE_POINT=$((\${#READLINE_LINE} * 4))
}

if [[ $- == *i* && \${OPTUI_KEY-default} ]] && ((BASH_VERSINFO[0] >= 4)); then
  for __optui_keymap in emacs-standard vi-insert vi-command; do
    bind -m "$__optui_keymap" -x "\\"\${OPTUI_KEY-\\\\eo}\\": optui_widget"
  done
  unset __optui_keymap
fi
`;

function completion(options: readonly OwnOption[], quote: QuoteWord): string {
  const list = (words: readonly string[]) => words.map(quote).join(' ');
  const among = (some: readonly OwnOption[]) => quote(` ${flagsOf(some).join(' ')} `);
  const valueArms = options.filter(takesOne).map(({flags, choices = [], file}) => {
    return `    ${flags.join(' | ')}) ${file ? '__optui_files' : `offers=(${list(choices)})`} ;;`;
  });
  return `_optui() {
  local line=\${COMP_LINE:0:COMP_POINT} typed=\${2-} words=() firsts=() tails=() offers=() at blanks word option=
  # Readline also breaks words at = : and @. Join those again.
  for ((at = 0; at <= COMP_CWORD; at++)); do
    blanks=\${line%%[![:space:]]*}
    line=\${line:\${#blanks}}
    if [[ $blanks ]] || ((at == 0)); then
      words+=('') firsts+=("$at") tails+=("\${#line}")
    fi
    word=\${line:0:\${#COMP_WORDS[at]}}
    words[\${#words[@]} - 1]+=$word
    line=\${line:\${#word}}
  done

  COMPREPLY=()
  for ((at = 1; at < \${#words[@]} - 1; at++)); do
    word=\${words[at]}
    if [[ $option ]]; then
      option=
    elif [[ ${among(options.filter(takesOne))} == *" $word "* ]]; then
      option=$word
    elif [[ $word == @* || ${among(options.filter(takesRest))} == *" $word "* ]]; then
      __optui_files
      return
    elif [[ $word != -* ]]; then
      __optui_tool "$word" "\${firsts[at]}" "$((COMP_POINT - tails[at]))" "$typed" "\${3-}"
      return
    fi
  done

  word=\${words[\${#words[@]} - 1]}
  [[ -z $option && $word == --*=* ]] && option=\${word%%=*} word=\${word#*=}
  case $option in
${valueArms.join('\n')}
    '')
      case $word in
        -*) offers=(${list(flagsOf(options))}) ;;
        */*) __optui_files ;;
        *)
          while IFS= read -r line; do
            offers+=("\${line%%[[:space:]]*}")
          done < <(
            [[ $word == @* ]] || compgen -c -- "$word"
            [[ $word == [!@]* ]] || command optui --list 2>/dev/null </dev/null | command grep '^@'
          )
          ;;
      esac
      ;;
  esac
  # Readline replaces only the part of the word after its last break.
  at=$((\${#word} > \${#typed} ? \${#word} - \${#typed} : 0))
  for line in \${offers[@]+"\${offers[@]}"}; do
    [[ $line != "$word"* ]] || COMPREPLY+=("\${line:at}")
  done
}
complete -F _optui optui
`;
}

const TOOL_COMPLETION = `__optui_files() {
  compopt -o default 2>/dev/null
}

# Completes as if the line began at the tool. Takes its name, index and offset, then the word and the one before.
__optui_tool() {
  local rule rest
  if ! complete -p -- "\${1##*/}" &>/dev/null && [[ $(complete -p -D 2>/dev/null) =~ \\ -F\\ ([^ ]+) ]]; then
    # The default rule is what loads the others on demand.
    "\${BASH_REMATCH[1]}" "\${1##*/}" "$4" "$5"
  fi
  if ! rule=$(complete -p -- "\${1##*/}" 2>/dev/null); then
    __optui_files
    return
  fi
  COMP_WORDS=("\${COMP_WORDS[@]:$2}") COMP_CWORD=$((COMP_CWORD - $2))
  COMP_LINE=\${COMP_LINE:$3} COMP_POINT=$((COMP_POINT - $3))
  rest=\${rule#complete}
  while [[ $rest =~ ^\\ -o\\ ([a-z]+)(.*) ]]; do
    rest=\${BASH_REMATCH[2]}
    compopt -o "\${BASH_REMATCH[1]}" 2>/dev/null
  done
  if [[ $rule =~ \\ -F\\ ([^ ]+) ]]; then
    "\${BASH_REMATCH[1]}" "$1" "$4" "$5"
  else
    while IFS= read -r rule; do
      COMPREPLY+=("$rule")
    done < <(eval "compgen \${rest% *} -- \\"\\$4\\"" 2>/dev/null)
  fi
}
`;
