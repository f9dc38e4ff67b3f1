import {codePointEscape, codePointEscapes, rewriteRuns} from '../escapes.ts';
import {flagsOf, type Integration, type OwnOption, takesOne, takesRest} from '../integration.ts';
import type {DialectRules, Escape} from '../rules.ts';
import {isGlob, SINGLE_QUOTES} from './sh.ts';

/** Unquoted, `...` means `../..`, and a word such as `=` or `+=` makes the line an assignment. */
const SPECIAL = /[\s"#$&'()*;<>?[\\\]`{|}]|^[~^]|\.{3}|^[+/-]*=$/;

const ESCAPE = codePointEscape(/\\(?:u\{[\da-fA-F]{1,6}\}|[\s\S])/y);
const byCode = (text: string) => codePointEscapes(text, '\\');

const RAW_STRING: Escape = {
  pattern: /r(#+)'[\s\S]*?'\1/y,
  decode: (found) => found.slice(found.indexOf("'") + 1, found.lastIndexOf("'")),
};

export const nu: DialectRules = {
  programs: /^nu(?:shell)?(?:$|[-.])/,
  hasIntegration: true,
  quoting: {
    isBare: (word) => word !== '' && !SPECIAL.test(word),
    inQuotes,
    withEscapes: (word, escaped) => `"${rewriteRuns(word, escaped, escapeMarks, byCode)}"`,
    isSyntaxAsCommand: () => false,
    // Without the caret, nushell would run its own ls, find, sort and many others. Only its own cd can work.
    commandName: (word, quoted) => (word === 'cd' ? word : `^${quoted}`),
    bypassAlias: (name) => `^${name}`,
    feed: (names, ending, _, asString) => `[${[...names, ''].map(asString).join(' ')}] | str join "${byCode(ending)}"`,
    continuation: '',
    passesOnlyText: true,
  },
  syntax: {
    blank: /[ \t\r]+/y,
    delimiter: /[ \t\r\n);\]|}]/y,
    operator: /\n|(?:e|err|o\+e|e\+o|out\+err|err\+out)>\||[);\]|}]/y,
    redirect: /(?:o|out|e|err|o\+e|e\+o|out\+err|err\+out)>>?(?=\s|$)/y,
    escapes: [RAW_STRING],
    quotes: [
      SINGLE_QUOTES,
      {open: /"/y, close: /"/y, escapes: [ESCAPE]},
      {open: /`/y, close: /`/y, escapes: [], live: /[*?[~]/y},
      {open: /\$'/y, close: /'/y, escapes: [], live: /\(/y},
      {open: /\$"/y, close: /"/y, escapes: [ESCAPE], live: /\(/y},
    ],
    reference: /\$\w+/y,
    substitution: /[([{]/y,
    closingBracket: /[)\]}]/y,
    callOperator: /\^/y,
    hasBourneForms: false,
    isPattern: (unquoted) => isGlob(unquoted) || /(?:^|\/)\.{3,}(?:\/|$)/.test(unquoted),
  },
};

function inQuotes(text: string): string {
  return text.includes("'") ? `"${escapeMarks(text)}"` : `'${text}'`;
}

function escapeMarks(text: string): string {
  return text.replace(/["\\]/g, '\\$&');
}

export const integration: Integration = (options) => ({
  functions: [HOOKS, WIDGET].join('\n'),
  completion: completion(options),
});

const HOOKS = `# Gives optui a file in which it leaves lines for the history and a folder to go to. A command named optui would
# turn arguments such as 1kb into values, so the file is made before a line that names optui, and read after it.
def --env __optui_begin [] {
    if (commandline) !~ '\\boptui\\b' { return }
    try { load-env {OPTUI_CD_FILE: (mktemp --tmpdir optui-cd.XXXXXX), OPTUI_SHELL: nu} }
}

def --env __optui_finish [] {
    let file = $env.OPTUI_CD_FILE?
    if $file == null { return }
    hide-env --ignore-errors OPTUI_CD_FILE OPTUI_SHELL
    if not ($file | path exists) { return }
    let texts = open --raw $file | into binary | decode utf-8 | split row (char nul)
    rm --permanent $file
    for line in ($texts | drop) { __optui_add_history $line }
    if ($texts | last) != '' { cd ($texts | last) }
}

# history import would also copy the whole history to a backup file each time.
def __optui_add_history [line: string] {
    if not $nu.history-enabled { return }
    if $env.config.history.file_format == sqlite {
        let row = [$line (history session) ((date now | into int) // 1_000_000) $env.PWD]
        let sql = 'insert into history (command_line, session_id, start_timestamp, cwd) values (?, ?, ?, ?)'
        open $nu.history-path | query db $sql --params $row | ignore
    } else {
        ($line | str replace --all "\\n" '<\\n>') + "\\n" | save --append --raw $nu.history-path
    }
}

$env.config.hooks.pre_execution = $env.config.hooks.pre_execution | append {|| __optui_begin }
$env.config.hooks.pre_prompt = $env.config.hooks.pre_prompt | append {|| __optui_finish }
`;

const WIDGET = `def optui_widget [] {
    let line = commandline
    let left = $line | split chars --grapheme-clusters | take (commandline get-cursor) | str join
    let cursor = $left | split chars --code-points | length
    # The form is for the program, so a name such as ls must not come back as nushell's own command.
    let builtins = scope commands | where type == built-in | get name
    let aliases = scope aliases | each {|alias| $'($alias.name)=($alias.expansion)' }
    let result = [...$builtins ...$aliases ''] | str join (char nul)
        | ^optui --print --shell nu --aliases --cursor $cursor $'--line=($line)' | complete
    if $result.stderr != '' { print --no-newline $"\\n($result.stderr)" }
    if $result.exit_code == 0 and $result.stdout != '' {
        commandline edit --replace ($result.stdout | str replace --regex '\\n$' '')
    }
}

if ($env.OPTUI_KEY? | default on | is-not-empty) {
    $env.config.keybindings ++= [{
        name: optui
        ...($env.OPTUI_KEY? | default {modifier: alt, keycode: char_o})
        mode: [emacs vi_insert vi_normal]
        event: {send: executehostcommand, cmd: optui_widget}
    }]
}
`;

function completion(options: readonly OwnOption[]): string {
  const list = (words: readonly string[]) => `[${words.map(inQuotes).join(' ')}]`;
  const valueArms = options.filter(takesOne).map(({flags, choices = [], file}) => {
    return `        ${flags.map(inQuotes).join(' | ')} => { ${file ? 'return null' : list(choices)} }`;
  });
  return `# Where this gives null, nushell completes file names.
def __optui_complete [spans: list<string>] {
    mut option = ''
    for span in ($spans | enumerate | skip 1 | drop) {
        if $option != '' {
            $option = ''
        } else if $span.item in ${list(flagsOf(options.filter(takesOne)))} {
            $option = $span.item
        } else if $span.item starts-with '@' or $span.item in ${list(flagsOf(options.filter(takesRest)))} {
            return null
        } else if $span.item !~ '^-' {
            let completer = $env.config.completions.external.completer
            return (if $completer != null { do $completer ($spans | skip $span.index) })
        }
    }
    let word = $spans | last
    let attached = if $option == '' and $word =~ '^--[^=]+=' { $word | str replace --regex '=.*' '=' } else { '' }
    let offers = match ($option + ($attached | str trim --right --char '=')) {
${valueArms.join('\n')}
        _ if $word starts-with '-' => ${list(flagsOf(options))}
        _ if $word starts-with '@' => { ^optui --list | complete | get stdout | parse --regex '(?m)^(?<name>@\\S+)' | get name }
        _ if '/' in $word => { return null }
        _ => { $env.PATH | each {|folder| try { ls --short-names $folder | get name } } | flatten | uniq }
    }
    $offers | each {|offer| $attached + $offer } | where $it starts-with $word
}

@complete __optui_complete
extern optui []
`;
}
