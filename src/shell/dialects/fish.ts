import {C_ESCAPE, hexEscapes, literalEscape, rewriteRuns, unescapeOne} from '../escapes.ts';
import {flagsOf, type Integration, type OwnOption, takesOne, takesRest} from '../integration.ts';
import type {DialectRules, QuoteWord} from '../rules.ts';
import {
  bareUnless,
  commandSyntaxTest,
  DOUBLE_QUOTES,
  hasBraceList,
  LINE_CONTINUATION,
  quotePart,
  SINGLE_QUOTES,
  sh,
  suitsDoubleQuotes,
} from './sh.ts';

const SPECIAL = /[\s"$&'()*;<>?[\\\]{|}]|^[#^~]|^%self/;

const KEYWORD = /^(?:!|and|begin|builtin|case|command|else|end|exec|for|function|if|not|or|switch|time|while)$/;

export const fish: DialectRules = {
  programs: /^fish/,
  hasIntegration: true,
  quoting: {
    ...sh.quoting,
    isBare: bareUnless(SPECIAL),
    inQuotes,
    withEscapes: (word, escaped) => rewriteRuns(word, escaped, (run) => quotePart(run, inQuotes), byCode),
    isSyntaxAsCommand: commandSyntaxTest(KEYWORD),
    // Quotes do not stop fish from seeing a keyword.
    commandName: (word, quoted) => (KEYWORD.test(word) ? `command ${word}` : quoted),
    bypassAlias: (name) => `command ${name}`,
  },
  syntax: {
    ...sh.syntax,
    delimiter: /[ \t\r\n);<>|]|&(?![^\s&;<>|])/y,
    operator: /\n|&&|\|\||&\||\d*>\||[&);|]/y,
    redirect: /(?:\d{0,9}|&)(?:>>?[&?]?(?!\|)|<[&?]?)/y,
    escapes: [LINE_CONTINUATION, {pattern: C_ESCAPE, decode: (found) => unescapeOne(found) ?? found.slice(1)}],
    quotes: [
      {...SINGLE_QUOTES, escapes: [literalEscape(/\\['\\]/y)]},
      {...DOUBLE_QUOTES, escapes: [LINE_CONTINUATION, literalEscape(/\\["$\\]/y)]},
    ],
    reference: /\$(?:\w+|[!#$*?@[-])/y,
    substitution: /\(/y,
    hasBourneForms: false,
    commandPrefix: /^(?:!|and|begin|else|if|not|or|while)$/,
    isPattern: (unquoted) => /[*?]|^~|^%self$/.test(unquoted) || hasBraceList(unquoted),
  },
};

function inQuotes(text: string): string {
  return suitsDoubleQuotes(text) ? `"${text}"` : `'${text.replace(/['\\]/g, '\\$&')}'`;
}

/** Before fish 3.6 only `\X` gave a byte above 127. */
function byCode(text: string): string {
  return hexEscapes(text).replace(/\\x(?=[89a-f])/g, '\\X');
}

export const integration: Integration = (options, quote) => {
  const text = completion(options, quote);
  return {
    functions: [WRAPPER, WIDGET].join('\n'),
    completion: text,
    completionFile: {path: '/usr/share/fish/vendor_completions.d/optui.fish', text},
  };
};

const WRAPPER = `# Runs optui with a file in which it leaves lines for the history and a folder to go to.
function optui
    set -l temporary /tmp
    test -n "$TMPDIR"; and set temporary $TMPDIR
    set -l file (command mktemp $temporary/optui-cd.XXXXXX 2>/dev/null)
    if test -z "$file"
        command optui $argv
        return
    end
    set -ga __optui_files $file
    OPTUI_CD_FILE=$file OPTUI_SHELL=fish command optui $argv
    set -l result $status
    __optui_finish $file; or return
    return $result
end

function __optui_finish -a file
    test -f $file; or return 0
    printf '\\0' >>$file
    set -l texts (string split0 <$file)
    command rm -f -- $file
    for line in $texts[1..-2]
        __optui_add_history $line
    end
    test -z "$texts[-1]"; or cd $texts[-1]
end

# Ctrl-C ends a function on the spot.
function __optui_finish_all --on-event fish_postexec
    for file in $__optui_files
        __optui_finish $file
    end
    set -g __optui_files
end

function __optui_add_history -a line
    if not string match -q '3.*' $version
        builtin history append -- $line
    else if test -z "$fish_private_mode"
        # fish 3 can only merge what is in its history file.
        set -q fish_history; or set -l fish_history fish
        test -n "$fish_history"; or return
        # In the second of its start or its last merge, it dates entries a second ahead and will not merge.
        test "$__optui_merged" = (command date +%s); and command sleep 1
        builtin history save
        set -l escaped (string replace -a -- \\\\ \\\\\\\\ $line | string join '\\n')
        printf '- cmd: %s\\n  when: %s\\n' "$escaped" (command date +%s) >>$__fish_user_data_dir/{$fish_history}_history
        # Its clock can be a few milliseconds behind that of date.
        command sleep 0.02
        builtin history merge
        set -g __optui_merged (command date +%s)
    end
end

# The history starts only after the configuration has been read.
function __optui_note_start --on-event fish_prompt
    functions -e __optui_note_start
    string match -q '3.*' $version; and set -g __optui_merged (command date +%s)
end
`;

const WIDGET = `# An alias is a function with its text in the description. Listing them all would load every function, so this
# follows only the words of the line.
function __optui_aliases
    set -l names (string match -ar -- '[^\\s;&|()]+' $argv)
    set -l seen
    while set -q names[1]
        set -l name $names[1]
        set -e names[1]
        contains -- $name $seen; and continue
        set -a seen $name
        functions -q -- $name; or continue
        set -l text (functions --details --verbose -- $name)[5]
        set text (string replace -rf -- '^alias [^ =]+[ =]' '' $text | string replace -a -- \\\\\\\\ \\\\)
        test -n "$text"; or continue
        printf '%s=%s\\0' $name $text
        set -a names (string match -ar -- '[^\\s;&|()]+' $text)
    end
end

function optui_widget
    set -l typed (commandline | string collect)
    set -l messages
    set -l result
    # Written straight out, messages would be drawn over.
    set -l lines (
        __optui_aliases $typed |
            command optui --print --shell fish --aliases --cursor (commandline -C) --line="$typed" 2>| read -z messages
        set result $pipestatus[2]
    )
    if test -n "$messages"
        printf '\\n\\e[J%s' $messages
        # A repaint first goes back up over the prompt and the line.
        set -l rows (math --scale 0 (fish_prompt | count) + (commandline -L) - 2 + (commandline -C) / $COLUMNS)
        test $rows -gt 0; and string repeat -N -n $rows \\n
    end
    if test "$result" = 0; and set -q lines[1]
        commandline -r -- $lines
    end
    # optui switches bracketed paste off as it leaves.
    functions -q __fish_enable_bracketed_paste; and __fish_enable_bracketed_paste
    commandline -f repaint
end

if status is-interactive
    set -l key \\eo
    set -q OPTUI_KEY; and set key $OPTUI_KEY
    if test -n "$key"
        bind $key optui_widget
        bind -M insert $key optui_widget
    end
end
`;

function completion(options: readonly OwnOption[], quote: QuoteWord): string {
  return `# Prints the words from the tool on. Fails while the line still holds only optui's options.
function __optui_rest
    set -l words (commandline -opc)
    set -e words[1]
    while set -q words[1]
        if contains -- $words[1] ${flagsOf(options.filter(takesOne)).join(' ')}
            set -e words[1]
        else if contains -- $words[1] ${flagsOf(options.filter(takesRest)).join(' ')}; or not string match -q -- '-*' $words[1]
            string escape -- $words
            return 0
        end
        set -e words[1]
    end
    return 1
end

function __optui_tools
    set -l word (commandline -ct)
    if not string match -qr -- '^[^@]' "$word"
        command optui --list 2>/dev/null </dev/null | string replace -rf '^(@\\S+)\\s*' '$1'\\t
    end
    string match -qr -- '^[@-]' "$word"; or complete -C "$word"
end

function __optui_arguments
    set -l words (__optui_rest) (commandline -ct)
    complete -C " $words"
end

complete -c optui -e
complete -c optui -f -n 'not __optui_rest >/dev/null' -a '(__optui_tools)'
complete -c optui -f -n '__optui_rest >/dev/null' -a '(__optui_arguments)'
${options.map((option) => optionRule(option).map(quote).join(' ')).join('\n')}
`;
}

function optionRule(option: OwnOption): string[] {
  const {flags, description, choices = [], file} = option;
  const names = flags.flatMap((flag) => (flag.startsWith('--') ? ['-l', flag.slice(2)] : ['-s', flag.slice(1)]));
  const value = !takesOne(option) ? [] : file ? ['-r', '-F'] : ['-x', '-a', choices.join(' ')];
  return ['complete', '-c', 'optui', '-n', 'not __optui_rest >/dev/null', ...names, ...value, '-d', description];
}
