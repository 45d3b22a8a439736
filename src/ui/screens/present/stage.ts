import { dismiss, toastError, toasts } from '../../kit/controls/toast.svelte';

const SMALLEST_SCALE = 1.1;
/** The window, in pixels, that a slide fills at ordinary type size. */
const STAGE = { width: 1100, height: 640 };
/** The header, the footer and the margins. */
const FRAME_HEIGHT = 165;

/** How much larger than usual the type is in a window of this size. */
export function scaleFor(width: number, height: number): number {
  if (width < 700) return 1;
  return Math.max(SMALLEST_SCALE, Math.min(width / STAGE.width, height / STAGE.height));
}

/** The height that a slide may fill, in a chart's units. An upright screen stacks its parts, so each gets less. */
export function roomFor(width: number, height: number): number {
  return width < height ? 470 : Math.max(400, height / scaleFor(width, height) - FRAME_HEIGHT);
}

export function toggleFullScreen(): void {
  const done = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  done.catch(toastError);
}

/** Clears messages from other screens, which may name a client, and goes full screen if a click led here. */
export function takeStage(): () => void {
  for (const { id } of toasts()) dismiss(id);
  if (document.fullscreenEnabled && !document.fullscreenElement && navigator.userActivation?.isActive) {
    toggleFullScreen();
  }
  return () => {
    if (document.fullscreenElement) toggleFullScreen();
  };
}
