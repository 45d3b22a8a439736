import { InputError } from '../../../engine/InputError';

const MOST_BYTES = 20 * 2 ** 20;

/** Sharp in print at the size of a letterhead. */
const WIDTH = 900;
const HEIGHT = 300;

/** Any image that the browser can show, redrawn as a small PNG data URL: nothing else of the file is kept. */
export async function readLogo(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new InputError(`${file.name} is larger than 20 MB.`);
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
  } catch (error) {
    throw new InputError(`${file.name} is not an image that can be shown. Use PNG, JPEG or SVG.`, {
      cause: error,
    });
  } finally {
    URL.revokeObjectURL(image.src);
  }
  // An SVG may state no size.
  const [width, height] = [image.naturalWidth || WIDTH, image.naturalHeight || HEIGHT];
  const scale = Math.min(WIDTH / width, HEIGHT / height, file.type === 'image/svg+xml' ? Infinity : 1);
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png');
}
