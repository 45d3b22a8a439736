import type { Day } from '../../calendar/day';
import type { Filer } from '../market/filer';

/** Each download repeats all that came before it, so the later replaces the earlier, whichever is imported first. */
function later<Part extends { readonly lastFiled?: Day }>(old?: Part, incoming?: Part): Part | undefined {
  return incoming && !((old?.lastFiled ?? -Infinity) > (incoming.lastFiled ?? Infinity)) ? incoming : old;
}

export function mergeFilers(old: Filer, incoming: Filer): Filer {
  const accounts = later(old.accounts, incoming.accounts);
  const profile = later(old.profile, incoming.profile);
  return { ...old, ...incoming, ...(accounts && { accounts }), ...(profile && { profile }) };
}
