import {Box, Text} from 'ink';
import {memo} from 'react';
import type {Pane} from '../kit/layout.ts';
import {drawLine} from '../kit/spans.ts';

/** The panes of a page, top to bottom. Each row is cut to the width here, because the patched Ink cannot wrap. */
export function Frame({panes, columns}: {panes: readonly Pane[]; columns: number}) {
  return (
    <Box flexDirection="column">
      {panes.map(({name, lines, height}) => (
        <Box key={name} flexDirection="column">
          {Array.from({length: height}, (_, index) => (
            <Row key={index} text={drawLine(lines[index] ?? [], columns)} />
          ))}
        </Box>
      ))}
    </Box>
  );
}

// Ink gives empty text no height.
const Row = memo(({text}: {text: string}) => <Text>{text || ' '}</Text>);
