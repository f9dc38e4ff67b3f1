import {UserError} from '../../system/error.ts';
import {interpreterOf} from '../availability.ts';
import {checkScript} from '../guard/check.ts';
import type {Template} from '../model.ts';
import {fillScript} from '../script/fill.ts';
import {scanScript} from '../script/scan.ts';
import {namesIn} from '../template.ts';
import type {Resolver} from './resolver.ts';
import {shownTexts} from './value.ts';

export interface Output {
  /** The command, fit to be shown. */
  command: string;
  text: string;
  /** A value that went in was a secret, so what came out may hold it. */
  secret: boolean;
}

/** What a variable's or a question's command prints. */
export async function outputOf(template: Template, {lookUp, scope, context}: Resolver): Promise<Output> {
  const script = scanScript(template);
  checkScript(script, lookUp);
  const {capture} = await import('../../system/capture.ts');
  const filled = fillScript(script, (name) => lookUp(name).texts);
  const command = fillScript(script, (name) => shownTexts(lookUp(name)));
  const running = capture([interpreterOf(scope.shortcut), '-c', filled]);
  const {stdout, stderr, status, failure} = await (context.during?.(command, running) ?? running);
  const secret = namesIn(template).some((name) => lookUp(name).secret);
  if (status === 0) return {command, text: stdout, secret};
  const complaint = secret ? '' : stderr.trim().split('\n', 1).join().slice(0, 200);
  throw new UserError(`\`${command}\` ${failure ?? `ended with status ${status}`}${complaint && `: ${complaint}`}.`);
}
