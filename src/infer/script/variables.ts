import {assignmentsOf, type Command} from './nodes.ts';

/** Real option lists and usage texts are far shorter; values that refer to each other could double on every line. */
const MAX_VALUE = 20_000;
const OWN_NAME =
  /\$\(basename (?:-- )?"?\$(?:0|\{0\}|\{BASH_SOURCE(?:\[0\])?\})"?\)|`basename "?\$\{?0\}?"?`|\$0|\$\{(?:0|BASH_SOURCE)[^${}]{0,12}\}/g;
const REFERENCE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?::?[-=]([^{}]{0,200}))?\})/g;
const USUAL_NAME = /^_*(?:prog(?:ram)?_?(?:name)?|script_?(?:name)?|me|self|name)$/i;

/** The values that a script's variables have whatever its input, as far as plain assignments show them. */
export class Variables {
  private readonly values = new Map<string, string>();
  private readonly scriptName: string;

  constructor(scriptName: string) {
    this.scriptName = scriptName;
  }

  assign(command: Command): void {
    for (const {name, value, appends, live} of assignmentsOf(command)) {
      const whole = (appends ? (this.values.get(name) ?? '') : '') + (live ? this.expand(value) : value);
      const isOwnName = USUAL_NAME.test(name) && /[$`]/.test(whole) && whole.includes(this.scriptName);
      this.values.set(name, isOwnName ? this.scriptName : whole.slice(0, MAX_VALUE));
    }
    // `: "${NAME:=value}"`
    const [, name, value] = /^\$\{(\w+):?=(.*)\}$/.exec(command.words[1]?.text ?? '') ?? [];
    if (name && value && !this.values.get(name)) this.values.set(name, value);
  }

  /** `text` with what is known filled in, and the rest as written. */
  expand(text: string): string {
    let room = MAX_VALUE;
    return text
      .replace(OWN_NAME, () => this.scriptName)
      .replace(REFERENCE, (reference, bare?: string, braced?: string, fallback?: string) => {
        const name = bare ?? braced ?? '';
        const known = this.values.get(name);
        const value =
          known ||
          (fallback?.replace(/^(["'])(.*)\1$/, '$2') ?? known ?? (USUAL_NAME.test(name) ? this.scriptName : reference));
        room -= value.length;
        return room < 0 ? reference : value;
      });
  }

  /** The value of `name`, if it is one short line that depends on nothing but HOME. */
  constant(name: string): string | undefined {
    const value = this.values.get(name)?.replace(/^\$(?:HOME\b|\{HOME\})/, '~');
    return value && /^[^\n$(`]{1,80}$/.test(value) ? value : undefined;
  }
}
