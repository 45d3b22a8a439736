import { href, hrefWith, route } from './router.svelte';

/** The manual at what it says of the present screen. The manual finds the place, so no screen has to load it. */
export function helpHref(): string {
  return href(['manual'], { for: route.path[0] === 'manual' ? undefined : hrefWith({}) });
}
