import fc from 'fast-check';
import {expect, test} from 'vitest';
import {wrapperLength} from '../../src/command/by-facts.ts';
import {DIALECTS} from '../../src/shell/dialect.ts';
import {commandAt} from '../../src/shell/line.ts';
import {splitWords} from '../../src/shell/split.ts';
import {factsOf} from '../../src/spec/facts.ts';
import {UserError} from '../../src/system/error.ts';
import {DISCARD, holds} from '../helpers/property.ts';

const wrappers = (program, args) => wrapperLength(factsOf(program), args);

/** `‸` marks the cursor in the line, and `«»` the command in the result. */
function mark(line, dialect) {
  const cursor = [...line].indexOf('‸');
  const {before, words, after} = commandAt(line.replace('‸', ''), dialect, wrappers, cursor < 0 ? undefined : cursor);
  return `${before}«${words.map((word) => word.typed).join(' ')}»${after}`;
}

test.each([
  ['bash', '«ls -l»'],
  ['bash', '  «ls ~ $HOME *.log $(date)»  |  wc -l # note'],
  ['bash', 'ls | «wc‸ -l» && pwd'],
  ['bash', '«ls‸»|wc'],
  ['bash', 'ls|«‸wc»'],
  ['bash', '«echo 😀😀😀‸»;b'],
  ['bash', `«grep 'a|b' "c;d" e\\&f g#h»`],
  ['bash', 'A=1 B="x y" C=(a b) «make CC=gcc»'],
  ['bash', 'su‸do -Eu root --chdir /tmp -gadm X=1 /usr/bin/env -u A -- nohup «tar -c»'],
  ['bash', '! time -p command doas -u me nice -n 5 «ls»'],
  ['bash', '«sudo -u root -l»'],
  ['bash', 'sudo «env»'],
  ['bash', "«'if' a»"],
  ['bash', '2>/dev/null <in «sort -r» >out 2>&1 &>>log'],
  ['bash', 'if true; then «ls‸»; fi'],
  ['bash', 'for f i‸n *; do «gzip "$f"»; done'],
  ['bash', 'while a; do «ls»; done‸ >log'],
  ['bash', 'case $x in a|b) «ls»;; esac'],
  ['bash', '[[ -f a ]] && ((1 << 2)) && «ls»'],
  ['bash', 'f() { «ls»; }'],
  ['bash', 'function f { «ls»; }'],
  ['bash', '(cd a; «ls»)‸'],
  ['bash', 'echo "$(«date -u‸»)" b'],
  ['bash', 'echo ${a:-$(b | «‸c»)}'],
  ['bash', '«echo $(date)‸»'],
  ['bash', 'diff <(«sort‸ a») b'],
  ['bash', 'echo $(«ls -l‸»'],
  ['bash', '«ls @(a|b) !(c)»'],
  ['bash', "«cat -n» <<'E' | wc\nit's ) a\nE\nls"],
  ['bash', "cat <<-E\n\tit's\n\tE\n«ls‸»"],
  ['bash', "# it's\n«ls»\npwd"],
  ['bash', '«ls»\\'],
  ['bash', '«»'],
  ['bash', 'ls | «‸»'],
  ['bash', '>f A=1 «»'],
  ['zsh', 'noglob «ls *(.om[1]) a(b|c)» >! f'],
  ['fish', 'true; and not «ls (pwd) a&b‸» 2>| wc'],
  ['fish', 'echo («date‸ -u»)'],
  ['fish', 'for f in *; «ls $f»; end'],
  ['nu', 'ls | each {|f| «^tar -c‸ $f.name» } | first'],
  ['nu', 'A=1 «make a&b [c d]» o+e>| lines'],
  ['nu', '«make» e> log; pwd'],
  ['tcsh', '«make -j 2» >& log'],
  ['powershell', "«& './my tool' (Get-Date)» *> log"],
])('%s: %s', (dialect, marked) => {
  expect(mark(marked.replace(/[«»]/g, ''), dialect)).toBe(marked.replace('‸', ''));
});

test.each([
  ['ls   -l \\\n  -a', '«ls -l -a»'],
  ['ls >out -l 2> "a b" x | wc', '«ls -l x» >out 2> "a b" | wc'],
  ['ls >1 -l>2', '«ls -l» >1 >2'],
  ['A=1', 'A=1 «»'],
  ['# note', '«» # note'],
])('%j is rearranged as %j', (line, marked) => {
  expect(mark(line, 'bash')).toBe(marked);
});

test.each([
  [' ls -l "a b" \n', false],
  ['', false],
  ['ls *', true],
  ['ls | wc', true],
  ['ls >f', true],
  ['sudo ls', true],
])('%j needs a shell: %s', (line, needsShell) => {
  expect(commandAt(line, 'bash', wrappers).needsShell).toBe(needsShell);
});

test('an unclosed quote and endless nesting are refused', () => {
  expect(() => commandAt("ls 'a", 'bash', wrappers)).toThrow(/quote ' is never closed/);
  for (const opening of ['$(', '${', '"$(', 'a=(']) {
    expect(() => commandAt(opening.repeat(100_000), 'bash', wrappers)).toThrow(/nested more than 64/);
  }
});

test.each(['a ', '(', ';', '[', '{', '1', 'sudo ', '<<a ', '"$(a)"', 'a='])(
  'a line of 100,000 times %j is read',
  (piece) => {
    const line = `x ${piece.repeat(100_000)}${piece === '(' ? ')'.repeat(100_000) : ''}`;
    expect(commandAt(line, 'bash', wrappers, 0).words[0].text).toBe('x');
  },
);

test.each(DIALECTS)('any %s line is refused or read with nothing lost', (dialect) => {
  const pieces = [
    ...' \n\'"`\\$(){}[]|&;<>#!=*2a😀',
    'case ',
    ' in ',
    'esac',
    'sudo ',
    '-u ',
    '<<E',
    '\nE\n',
    ' a ',
    ' b ',
  ];
  const lines = fc.array(fc.constantFrom(...pieces), {maxLength: 14}).map((parts) => parts.join(''));
  const essence = (text) => [...text.replace(/[\s\\`]/g, '')].sort().join('');
  const losesNothing = (line, cursor) => {
    try {
      const {before, words, after} = commandAt(line, dialect, wrappers, cursor);
      expect(essence(before + words.map((word) => word.typed).join(' ') + after)).toBe(essence(line));
      const split = splitWords(line, dialect).map((word) => word.typed);
      expect(essence(split.join(''))).toBe(essence(line));
    } catch (error) {
      if (error instanceof UserError) return DISCARD;
      throw error;
    }
  };
  return holds([lines, fc.nat(20)], losesNothing, {keeps: 0.5, numRuns: 2000});
});
