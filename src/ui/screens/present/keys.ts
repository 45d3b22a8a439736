export type Command = 'next' | 'previous' | 'first' | 'last' | 'amounts' | 'fullScreen' | 'exit';

const COMMANDS: Readonly<Record<string, Command | undefined>> = {
  arrowright: 'next',
  arrowleft: 'previous',
  pagedown: 'next',
  pageup: 'previous',
  home: 'first',
  end: 'last',
  h: 'amounts',
  f: 'fullScreen',
  escape: 'exit',
};

/** What a key asks for, unless the control in focus needs it. A clicker's page keys always turn the slide. */
export function commandOf(event: KeyboardEvent): Command | undefined {
  const { key, target, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  if (ctrlKey || metaKey || altKey || defaultPrevented) return undefined;
  if (document.querySelector('dialog[open], :popover-open')) return undefined;
  const command = COMMANDS[key.toLowerCase()];
  if (key.startsWith('Page') || !(target instanceof Element)) return command;
  if (target.matches('[type=range], [type=radio]'))
    return /^(Arrow|Home|End)/.test(key) ? undefined : command;
  return target.matches('input:not([type=checkbox]), select, textarea') ? undefined : command;
}
