import {EXIT, UserError} from '../system/error.ts';
import {namesOnPath, pathFolders, statOf} from '../system/which.ts';
import {didYouMean} from '../text/suggest.ts';

const MOST_SUGGESTIONS = 3;

/** Why `which` found nothing. */
export function missingTool(tool: string): UserError {
  const places = tool.includes('/') ? [tool] : pathFolders().map((folder) => `${folder}/${tool}`);
  const file = places.find((path) => statOf(path)?.isFile());
  if (file) return new UserError(`${file} is not executable. Allow it with: chmod +x ${file}`, EXIT.notRunnable);
  if (tool.includes('/')) {
    return statOf(tool)
      ? new UserError(`${tool} is a folder, not a program.`, EXIT.notRunnable)
      : new UserError(`${tool}: no such file.`, EXIT.notFound);
  }
  const hint = statOf(tool)?.isFile() ? ` Did you mean ./${tool}?` : didYouMean(tool, namesOnPath(), MOST_SUGGESTIONS);
  return new UserError(`${tool || "''"}: command not found.${hint || ' Check the name and PATH.'}`, EXIT.notFound);
}
