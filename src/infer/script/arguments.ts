import {assignmentsOf, type Command, nameOf} from './nodes.ts';

/** The place of a value that was cut from its option, as from `--name=value`. */
export const ATTACHED = 0;

const REFERENCE = /\$(?:([1-9]|[A-Za-z_]\w*)|\{(\w+)(:?[#%:=?+,^/-][^${}]{0,40})?)/g;
/** In an awk program, `$2` is a field. */
const PROGRAM = /'[^'{]{0,200}\{[^']{0,2000}'/g;
const WHOLE = /^\$(?:\w+|\{\w+(?:(?::?[-=?]|,,|\^\^|%%?=).*)?\})$/s;
const CUTS_NAME = /%=|-f ?1\b|print \$1|s\/=\.\*/;
const CUTS_VALUE = /\$\{\w+(?:#|:\d|\/.*=)|\b(?:awk|cut|expr|sed)\b.*=/;

/** Which of the script's arguments `$1` and its variables stand for at some point. Places count from 1. */
export class Arguments {
  shifted = 0;
  /** The loop cuts `--name=value` in two before it looks at the name. */
  cutsAtEquals = false;
  private readonly places = new Map<string, number>();
  private readonly outer: Arguments | undefined;

  /** Starts as `outer` stands, and never changes it. */
  constructor(outer?: Arguments) {
    this.outer = outer;
    this.shifted = outer?.shifted ?? 0;
    this.cutsAtEquals = outer?.cutsAtEquals ?? false;
  }

  bind(name: string, place: number): this {
    this.places.set(name, place);
    return this;
  }

  /** The place of the argument that `text` is, in whole. */
  placeOf(text: string): number | undefined {
    return WHOLE.test(text) ? this.placesIn(text)[0] : undefined;
  }

  placesIn(text: string): number[] {
    const places = [...text.replace(PROGRAM, '').matchAll(REFERENCE)].flatMap(
      ([, bare, braced]) => this.lookUp(bare ?? braced ?? '') ?? [],
    );
    const isCut = places.includes(1) && !CUTS_NAME.test(text) && CUTS_VALUE.test(text.slice(0, 200));
    return isCut ? [ATTACHED] : places;
  }

  /** Takes in a `shift`, or an assignment that gives an argument a name. */
  follow(command: Command): void {
    if (nameOf(command) === 'shift') this.shifted += Number(/^\d$/.exec(command.words[1]?.text ?? '')?.[0] ?? 1);
    for (const {name, value, live} of assignmentsOf(command)) {
      const [first] = live ? this.placesIn(value) : [];
      const cutsName = first === 1 && CUTS_NAME.test(value);
      const place = cutsName || first === ATTACHED ? first : this.placeOf(value);
      if (live && place !== undefined) this.bind(name, place);
      this.cutsAtEquals ||= cutsName;
    }
  }

  private lookUp(name: string): number | undefined {
    return /^[1-9]$/.test(name) ? Number(name) + this.shifted : this.named(name);
  }

  private named(name: string): number | undefined {
    return this.places.get(name) ?? this.outer?.named(name);
  }
}

export const isAllArguments = (text: string) => /^\$(?:[@*]|\{[@*](?::[^}]*)?\}|\{1\+"?\$@"?\})$/.test(text);

/** The name of the variable that `text` is, in whole. */
export const variableOf = (text: string) => (WHOLE.test(text) ? /\$\{?(\w+)/.exec(text)?.[1] : undefined);
