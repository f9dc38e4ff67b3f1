import {lineAsText, withLineFromText} from '../../command/as-text.ts';
import type {Invocation} from '../../command/draft.ts';
import {isFault} from '../../system/error.ts';
import type {Notice} from '../../ui/kit/screen.ts';
import type {Context} from '../context.ts';
import {type OpenTool, openTool} from '../open-tool.ts';
import {pickHosts} from './pick.ts';

/** Lets the user choose other hosts for a form. Its words are then read again, with the spec of the tool there. */
export async function moveForm(
  context: Context,
  {request}: OpenTool,
  invocation: Invocation,
): Promise<OpenTool | {notice?: Notice}> {
  const reopen = async (): Promise<OpenTool> => {
    const opened = await openTool(context, request, true);
    const style = {dialect: 'bash'} as const;
    const moved = await withLineFromText(invocation, lineAsText(invocation, style), style, (before, words) =>
      opened.source.withWords({...before, spec: opened.invocation.spec}, words),
    );
    return {...opened, invocation: moved};
  };
  try {
    return (await pickHosts(context, reopen)) ?? {};
  } catch (error) {
    if (!isFault(error)) throw error;
    return {notice: {text: error.message, tone: 'error'}};
  }
}
