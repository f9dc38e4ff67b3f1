import type {SavedCommand} from '../../store/saved.ts';
import {warn} from '../../system/output.ts';
import {statOf} from '../../system/which.ts';
import type {Context} from '../context.ts';
import {type OpenTool, openTool} from '../open-tool.ts';

/** A stored command outlives the spec file that it was made with: the tool's usual spec then takes its place. */
export function openSaved(context: Context, command: SavedCommand): Promise<OpenTool> {
  const {specFile, tool} = command;
  if (specFile === undefined || statOf(specFile)?.isFile()) return openTool(context, command, false);
  context.whenScreenIsFree(() => warn(`${specFile} is gone, so the usual spec of ${tool} is used.`));
  return openTool(context, {...command, specFile: undefined}, false);
}
