import {Text} from 'ink';
import {memo} from 'react';
import {drawLine, type Line} from './spans.ts';

/** Exactly `height` rows, each already cut to the width, so that Ink never has to wrap. */
export function Rows({lines, height, columns}: {lines: readonly Line[]; height: number; columns: number}) {
  return Array.from({length: height}, (_, index) => <Row key={index} text={drawLine(lines[index] ?? [], columns)} />);
}

// Ink gives empty text no height.
const Row = memo(({text}: {text: string}) => <Text>{text || ' '}</Text>);
