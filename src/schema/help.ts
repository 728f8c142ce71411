/** The build moves the built-in lines of help and icons here, so that a page without the inspector saves them. */
const MOVED: readonly string[] = [];

/** The text that the `help` of a field, a declaration or a tag stands for, or an `icon` does. */
export function helpText(help = ''): string {
  const text = /^#[\da-z]{1,2}$/.test(help) ? MOVED[parseInt(help.slice(1), 36)] : undefined;
  return (text ?? help).replaceAll('`', '');
}
