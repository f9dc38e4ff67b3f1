import type {Option} from '../../spec/model.ts';

const MAX_NAME = 20;
const ABOUT_THE_TOOL = /^--?(?:help|version|usage)$/;

/** Makes options read well as rows: real work comes before `--help`, and no value's name crowds out the text. */
export function arrangeRows(options: Option[]): Option[] {
  const isAboutTool = ({flags, value}: Option) =>
    flags.some((flag) => ABOUT_THE_TOOL.test(flag)) && (!value || value.optional === true);
  return [...options.filter((option) => !isAboutTool(option)), ...options.filter(isAboutTool)].map(withShortName);
}

/** Shortens a long name of a value, and shows the whole name in the option's help. */
function withShortName(option: Option): Option {
  const {value, description, help = description} = option;
  if (!value?.name || value.count) return option;
  // Fig's names have lost their outer brackets: `macro>=<value`.
  const whole = /^[^<]*>.*<[^>]*$/.test(value.name) ? `<${value.name}>` : value.name;
  const name = whole.length > MAX_NAME ? shorten(whole) : whole;
  const note = name === whole ? undefined : [help, `Value: ${whole}`].filter(Boolean).join('\n');
  return {...option, value: {...value, name}, help: note ?? option.help};
}

/** What is left without the optional parts, else the first word. */
function shorten(name: string): string {
  let needed = name;
  for (let depth = 0; depth < 4; depth++) needed = needed.replace(/\[[^[\]]*\]|\([^()]*\)\*/g, '');
  needed = needed.replace(/[<>]|\.\.\.|\|\s*$/g, '').trim();
  if (/^\w/.test(needed) && (needed.length <= MAX_NAME + 4 || /^[\w -]+$/.test(needed))) return needed;
  return /[A-Za-z][\w-]{2,}/.exec(name)?.[0] ?? 'VALUE';
}
