import {builtFile} from '../../system/folders.ts';
import {readText} from '../../system/read-text.ts';

export const version = (): string => JSON.parse(readText(builtFile('../package.json'))).version;
