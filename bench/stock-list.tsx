import {readFileSync} from 'node:fs';
import {Box, render, Text, useInput} from 'ink';
import {useState} from 'react';
import type {Option} from '../src/spec/model.ts';

// The baseline: a spec's options as a searchable list with the form's other panes, written the ordinary way on unpatched Ink.

const VISIBLE = 13;
const RULE = '─'.repeat(80);
const HINTS = ['^R Run', 'Enter Toggle', '^F Files', '^O Recipes', 'Esc Quit', '^S Save', '^Y Copy', 'F1 Help'].map(
  (hint) => hint.split(' '),
);

function List({options}: {options: Option[]}) {
  const [query, setQuery] = useState('');
  const [focus, setFocus] = useState(0);
  const matches = options.filter(({flags, description}) => `${flags} ${description}`.includes(query));
  useInput((input, key) => {
    if (key.downArrow) setFocus((at) => Math.min(at + 1, matches.length - 1));
    else if (key.upArrow) setFocus((at) => Math.max(at - 1, 0));
    else {
      setQuery((text) => (key.backspace || key.delete ? text.slice(0, -1) : text + input));
      setFocus(0);
    }
  });
  const top = Math.max(0, focus - VISIBLE + 1);
  return (
    <Box flexDirection="column">
      <Text bold>Options</Text>
      <Text>{`> ${query}`}</Text>
      {matches.slice(top, top + VISIBLE).map(({flags, description}, index) => (
        <Text key={flags[0]} wrap="truncate">
          <Text color="cyan" inverse={top + index === focus}>
            {`[ ] ${flags.join(', ')}`.padEnd(34)}
          </Text>
          <Text dimColor>{description}</Text>
        </Text>
      ))}
      <Text dimColor>{RULE}</Text>
      <Box height={3} overflow="hidden">
        <Text>{[matches[focus]?.description, matches[focus]?.help].filter(Boolean).join('. ')}</Text>
      </Box>
      <Text dimColor>{RULE}</Text>
      <Text>$ tool</Text>
      <Text>
        {HINTS.map(([key, word]) => (
          <Text key={key}>
            <Text bold>{key}</Text> <Text dimColor>{word}</Text>{' '}
          </Text>
        ))}
      </Text>
    </Box>
  );
}

render(<List options={JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8')).options} />);
