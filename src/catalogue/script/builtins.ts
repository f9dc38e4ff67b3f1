/** Built into every shell and installed as programs too, and the same either way but for echo's backslashes. */
export const TWINS = /^(?:echo|false|printf|test|true)$/;

/** What only a shell can do: keywords, and commands that read or change the shell itself. */
export const BUILTINS =
  /^(?:[.:[]|\[\[|alias|bg|break|builtin|case|cd|command|continue|declare|dirs|disown|done|esac|eval|exec|exit|export|fc|fg|fi|for|function|getopts|hash|history|jobs|kill|let|local|logout|mapfile|popd|pushd|pwd|read|readarray|readonly|return|select|set|shift|shopt|source|time|times|trap|type|typeset|ulimit|umask|unalias|unset|wait|\})$/;
