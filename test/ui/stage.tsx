import {stripVTControlCharacters} from 'node:util';
import {thisMachine} from '../../src/cli/machine.ts';
import {parseWords} from '../../src/command/parse.ts';
import {localTarget} from '../../src/target/local.ts';
import {KeyDecoder} from '../../src/terminal/keys.ts';
import {formScreen} from '../../src/ui/form/form.ts';
import {formState} from '../../src/ui/form/state.ts';
import {Frame} from '../../src/ui/ink/Frame.tsx';
import {layOut} from '../../src/ui/kit/layout.ts';
import {Done} from '../../src/ui/kit/screen.ts';
import {frameOf} from '../helpers/ink.tsx';

/** A screen on the Ink that ships, with no terminal. */
export class Stage {
  size = {columns: 80, rows: 24};
  top = 0;
  /** `{result}`, once the screen is done. */
  done;

  constructor(screen, state) {
    this.screen = screen;
    this.state = state;
  }

  press(...typed) {
    const decoder = new KeyDecoder();
    for (const key of typed.flatMap((text) => [...decoder.read(Buffer.from(text)), ...decoder.pause()])) {
      const next = this.screen.update(this.state, key, this.size);
      if (next instanceof Done) this.done = next;
      else this.state = next;
    }
    return this;
  }

  get styled() {
    const {panes, top} = layOut(this.screen.view(this.state, this.size), this.size, this.top);
    this.top = top;
    return frameOf(<Frame panes={panes} columns={this.size.columns} />);
  }

  get frame() {
    return stripVTControlCharacters(this.styled);
  }

  get command() {
    return /^\$ (.*)$/m.exec(this.frame)?.[1];
  }
}

export function formStage(spec, words = [], more = {}) {
  const host = {
    purpose: 'run',
    writing: {dialect: 'bash'},
    machine: thisMachine(),
    target: localTarget,
    origin: () => 'a test',
  };
  const invocation = {tool: {text: spec.name}, spec, draft: parseWords(spec, words), tail: [], ...more};
  return new Stage(formScreen(host), formState(invocation, host.machine));
}
