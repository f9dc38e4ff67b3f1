import {stripVTControlCharacters} from 'node:util';
import {render} from 'ink-testing-library';
import {thisMachine} from '../../src/cli/machine.ts';
import {parseWords} from '../../src/command/parse.ts';
import {KeyDecoder} from '../../src/terminal/keys.ts';
import {formScreen} from '../../src/ui/form/form.ts';
import {formState} from '../../src/ui/form/state.ts';
import {Frame} from '../../src/ui/kit/Frame.tsx';
import {Done} from '../../src/ui/kit/screen.ts';

/** A screen on stock Ink, with no terminal. */
export class Stage {
  size = {columns: 80, rows: 24};
  scroll = {top: 0};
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
    const {lastFrame, unmount} = render(
      <Frame page={this.screen.view(this.state, this.size)} size={this.size} scroll={this.scroll} />,
    );
    const frame = lastFrame();
    unmount();
    return frame;
  }

  get frame() {
    return stripVTControlCharacters(this.styled);
  }

  get command() {
    return /^\$ (.*)$/m.exec(this.frame)?.[1];
  }
}

export function formStage(spec, words = [], more = {}) {
  const host = {purpose: 'run', writing: {dialect: 'bash'}, machine: thisMachine(), origin: () => 'a test'};
  const invocation = {tool: {text: spec.name}, spec, draft: parseWords(spec, words), tail: [], ...more};
  return new Stage(formScreen(host), formState(invocation, host.machine));
}
