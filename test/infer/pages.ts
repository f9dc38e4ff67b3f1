import {gzipSync} from 'node:zlib';
import {vi} from 'vitest';
import {inferSpec} from '../../src/infer/infer.ts';
import {readPage} from '../../src/infer/man/page.ts';
import {readMan} from '../../src/infer/man/read.ts';
import {which} from '../../src/system/which.ts';
import {scratch} from '../helpers/scratch.ts';

/** A page in man macros. `options` maps each heading to its prose. */
export function manPage(name, synopsis, options = {}, more = '') {
  const items = Object.entries(options).map(([head, text]) => `.TP\n${head}\n${text}\n`);
  return `.TH X 1\n.SH NAME\n${name} \\- about ${name}\n.SH SYNOPSIS\n${synopsis}\n.SH OPTIONS\n${items.join('')}${more}`;
}

export const specOfPage = (source, command = ['t']) => readMan(readPage(source, command), command);

/** A folder that is the whole manual. Its pages are gzipped where their names say so. */
export function installPages(pages = {}) {
  const files = Object.entries(pages).map(([name, text]) => [
    `man1/${name}`,
    name.endsWith('.gz') ? gzipSync(text) : text,
  ]);
  const folder = scratch({'man1/': '', ...Object.fromEntries(files)});
  vi.stubEnv('MANPATH', folder);
  return folder;
}

/** Infers `git commit`, or `/some/path`, as the command line would. */
export function infer(line, request = {}) {
  const command = line.split(' ');
  return inferSpec({executable: which(command[0]), command, ...request});
}

export const putOnPath = (folder) => vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
export const flagsIn = ({options = []}) => options.flatMap(({flags}) => flags);
export const optionIn = ({options}, flag) => options.find(({flags}) => flags.includes(flag));
export const namesIn = ({commands = []}) => commands.map(({name}) => name);
