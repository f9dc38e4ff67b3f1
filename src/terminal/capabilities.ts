export function allowsColor(): boolean {
  return !process.env.NO_COLOR && !/^vt\d|-m(ono)?$/.test(process.env.TERM ?? '');
}

/** With no locale set at all, as in most containers, the terminal is still very likely to be UTF-8. */
export function allowsUnicode(): boolean {
  const locale = process.env.LC_ALL || process.env.LC_CTYPE || process.env.LANG;
  return !locale || /utf-?8/i.test(locale);
}
