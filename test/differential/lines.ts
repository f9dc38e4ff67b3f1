import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {splitWords} from '../../src/shell/split.ts';

const FOLDER = join(import.meta.dirname, 'lines');

const words = (text) => splitWords(text, 'sh').map((word) => word.text);

/**
 * Each line of lines/*.txt is a command that works; with `! ` in front, one that ends with status 1. «These words»
 * are an option for the form to add, written at a place where the tool is known to accept it.
 */
export function allLines() {
  const texts = readdirSync(FOLDER).flatMap((file) => readFileSync(join(FOLDER, file), 'utf8').trim().split('\n'));
  return texts.map((text) => {
    const [before, added, after] = [...text.replace(/^! /, '').split(/[«»]/), '', ''].map(words);
    return {text, status: text.startsWith('! ') ? 1 : 0, before, added, after};
  });
}
