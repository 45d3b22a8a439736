import { toastError } from '../../kit/controls/toast.svelte';

const SMALLEST_SCALE = 1.1;
/** The window, in pixels, that a slide fills at ordinary type size. */
const STAGE = { width: 1100, height: 640 };
const UPRIGHT_STAGE = { width: 700, height: 930 };
/** The header, the footer and the margins. */
const FRAME_HEIGHT = 165;

/** How much larger than usual the type is in a window of this size. */
export function scaleFor(width: number, height: number): number {
  if (width < 700) return 1;
  const stage = width < height ? UPRIGHT_STAGE : STAGE;
  return Math.max(SMALLEST_SCALE, Math.min(width / stage.width, height / stage.height));
}

export interface Room {
  /** What a slide may fill, in a chart's units. */
  readonly height: number;
  /** Its parts stand one above the other, and share the height. */
  readonly upright: boolean;
}

export function roomFor(width: number, height: number): Room {
  // On a narrow screen the footer takes a second line.
  const frame = FRAME_HEIGHT + (width < 1000 ? 40 : 0);
  return {
    height: Math.max(400, height / scaleFor(width, height) - frame),
    upright: width < height || width <= 900,
  };
}

/** The height of a table's rows, so that so many fill a height without growing gaunt. */
export function rowsIn(height: number, count: number, tallest = 48): string {
  return `${Math.max(24, Math.min(tallest, height / count)) / 16}rem`;
}

export function toggleFullScreen(): void {
  const done = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  done.catch(toastError);
}

/** Goes full screen if a click led here. */
export function takeStage(): () => void {
  if (document.fullscreenEnabled && !document.fullscreenElement && navigator.userActivation?.isActive) {
    toggleFullScreen();
  }
  return () => {
    if (document.fullscreenElement) toggleFullScreen();
  };
}

/** What a slide's folded cautions take of its room. */
export const CAUTIONS_HEIGHT = 70;
