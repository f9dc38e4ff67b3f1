import {assignmentsOf, type Command} from './nodes.ts';

/** Real option lists and usage texts are far shorter; values that refer to each other could double on every line. */
const MAX_VALUE = 20_000;
const MAX_FILLED = 200 * MAX_VALUE;
const COMPUTED = /\$\((?!\s*cat <<)|`/;
const OWN_NAME =
  /\$\(basename (?:-- )?"?\$(?:0|\{0\}|\{BASH_SOURCE(?:\[0\])?\})"?\)|`basename "?\$\{?0\}?"?`|\$0|\$\{(?:0|BASH_SOURCE)[^${}]{0,12}\}/g;
const REFERENCE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?::?[-=]([^{}]{0,200}))?\})/g;
const USUAL_NAME = /^_*(?:prog(?:ram)?_?(?:name)?|script_?(?:name)?|me|self|name)$/i;

/** The values that a script's variables have whatever its input, as far as plain assignments show them. */
export class Variables {
  private readonly values = new Map<string, string>();
  /** Set more than once, so that the value may depend on a condition. */
  private readonly changed = new Set<string>();
  private room = MAX_FILLED;
  private readonly scriptName: string;

  constructor(scriptName: string) {
    this.scriptName = scriptName;
  }

  assign(command: Command): void {
    for (const {name, value, appends, live} of assignmentsOf(command)) {
      const before = this.values.get(name);
      const whole = (appends ? (before ?? '') : '') + (live ? this.expand(value) : value);
      if (before && whole !== before) this.changed.add(name);
      if (!live || !COMPUTED.test(whole)) this.values.set(name, whole.slice(0, MAX_VALUE));
      // The output of tput only styles the text around it.
      else if (whole.includes('tput ')) this.values.set(name, '');
      else this.values.delete(name);
    }
    // `: "${NAME:=value}"`
    const [, name, value] = /^\$\{(\w+):?=(.*)\}$/.exec(command.words[1]?.text ?? '') ?? [];
    if (name && value && !this.values.get(name)) this.values.set(name, value);
  }

  /** `text` with what is known filled in, and the rest as written. */
  expand(text: string): string {
    return text
      .replace(OWN_NAME, () => this.scriptName)
      .replace(REFERENCE, (reference, bare?: string, braced?: string, fallback?: string) => {
        const name = bare ?? braced ?? '';
        const known = this.values.get(name);
        const value =
          known ||
          (fallback?.replace(/^(["'])(.*)\1$/, '$2') ?? known ?? (USUAL_NAME.test(name) ? this.scriptName : reference));
        this.room -= value.length;
        return this.room < 0 ? reference : value;
      });
  }

  /** The value of `name`, if it is one short line that depends on nothing but HOME. */
  constant(name: string): string | undefined {
    const value = this.values.get(name)?.replace(/^\$(?:HOME\b|\{HOME\})/, '~');
    return value && !this.changed.has(name) && /^[^\n$(`]{1,80}$/.test(value) ? value : undefined;
  }
}
