import type {Kind} from './kind.ts';

export const file: Kind = {
  hint: "type a file's name",
  blankWords: ['file', 'archive', 'image', 'video', 'audio', 'pdf', 'script', 'certificate', 'database'],
  path: 'file',
};

export const directory: Kind = {hint: "type a folder's name", blankWords: ['folder', 'directory'], path: 'directory'};

export const path: Kind = {hint: 'type the name of a file or folder', blankWords: ['path'], path: 'path'};
