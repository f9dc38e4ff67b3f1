import {Box, Text} from 'ink';
import {expect, test} from 'vitest';
import {frameOf} from '../helpers/ink.tsx';

const column = (children, props = {}) => (
  <Box flexDirection="column" {...props}>
    {children}
  </Box>
);

test('rows are stacked whole, where stock Ink would wrap them', () => {
  const long = 'word '.repeat(40).trim();
  expect(
    frameOf(
      column(
        <>
          <Text>{long}</Text>
          {column(<Text>b</Text>)}
        </>,
      ),
    ),
  ).toBe(`${long}\nb`);
});

test.each([
  ['a Box with the default direction', <Box key="" />, 'flexDirection="column"'],
  ['a row Box', column(null, {flexDirection: 'row'}), 'flexDirection="column"'],
  ['padding', column(null, {paddingLeft: 2}), 'paddingLeft'],
  ['a width', column(null, {width: 10}), 'width'],
  ['a colour', column(<Text color="red">a</Text>), 'color'],
  ['two lines in a Text', column(<Text>{'a\nb'}</Text>), 'one line'],
  ['a Text in a Text', column(<Text>{[<Text key="a">a</Text>]}</Text>), 'one line'],
])('%s throws, because the patched Ink would ignore it', (_, element, message) => {
  expect(() => frameOf(element)).toThrow(message);
});
