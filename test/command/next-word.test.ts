import {expect, test} from 'vitest';
import {setOperand} from '../../src/command/edit.ts';
import {parseWords} from '../../src/command/parse.ts';
import {tokensOf} from '../../src/command/tokens.ts';
import {readHelp} from '../../src/infer/help/read.ts';

const HELP = `usage: tally [-h] [-s [SEED]] [-q] [name]

positional arguments:
  name                  what to count

options:
  -h, --help            show this help message and exit
  -s [SEED], --seed [SEED]
                        shuffle first
  -q                    say nothing
`;
const spec = readHelp(HELP, ['tally']);

test.each([
  ['-s 3 a', [['3'], 'a']],
  ['-s -q a', [[], [], 'a']],
  ['--seed=3 a', [['3'], 'a']],
])("argparse's optional value in %s", (line, read) => {
  expect(parseWords(spec, line.split(' ')).map((item) => item.values ?? item.text)).toEqual(read);
});

test('an operand does not become the value of the bare flag before it', () => {
  const draft = setOperand(spec, parseWords(spec, ['--seed']), spec.operands[0], ['a']);
  expect(tokensOf(spec, draft).map(({text}) => text)).toEqual(['--seed', '--', 'a']);
});
