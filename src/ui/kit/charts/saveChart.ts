import { download } from '../controls/download';
import { textWidth } from './text';

const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 20;
const LINE = 20;
const PNG_SCALE = 2;
const STYLES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'font-size',
  'font-weight',
  'text-anchor',
];

/** Drawing programs do not read the color() that a mixed colour computes to. */
function portable(value: string): string {
  return value.replace(
    /color\(srgb ([^)]+)\)/,
    (_, parts: string) => `rgb(${parts.split(' ').map((part) => Math.round(Number(part) * 255))})`,
  );
}

/** XML has no way to write most control characters, nor half a surrogate pair. */
function xmlSafe(markup: string): string {
  return markup.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

function add(parent: Element, name: string, attributes: Record<string, string | number>, text = ''): Element {
  const element = parent.appendChild(document.createElementNS(SVG, name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.textContent = text;
  return element;
}

/** Copies a drawing with the page's styles written into it. */
function copyInto(parent: Element, source: Element): void {
  for (const node of source.childNodes) {
    if (node instanceof Text) parent.append(node.data);
    if (!(node instanceof Element)) continue;
    const style = getComputedStyle(node);
    const own = [...node.attributes]
      .filter(({ name }) => name !== 'style' && name !== 'class')
      .map(({ name, value }) => [name, value]);
    const computed = STYLES.map((name) => [name, portable(style.getPropertyValue(name))]);
    copyInto(add(parent, node.localName, Object.fromEntries([...own, ...computed])), node);
  }
}

/** The chart as a picture that stands alone, with its title and legend. */
function picture(figure: HTMLElement, chart: SVGSVGElement, title: string, subtitle?: string): SVGSVGElement {
  const { color, backgroundColor } = getComputedStyle(chart);
  const width = Math.ceil(Math.max(chart.viewBox.baseVal.width, textWidth(subtitle ?? ''))) + 2 * MARGIN;
  const svg = document.createElementNS(SVG, 'svg');
  add(svg, 'rect', { width: '100%', height: '100%', fill: backgroundColor });
  const all = add(svg, 'g', {
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'font-size': 11.5,
    fill: color,
  });
  let y = MARGIN + 12;
  add(all, 'text', { x: MARGIN, y, 'font-size': 16, 'font-weight': 600 }, title);
  if (subtitle) add(all, 'text', { x: MARGIN, y: (y += LINE) }, subtitle);
  let x = Infinity;
  for (const swatch of figure.querySelectorAll('[data-key]')) {
    const label = swatch.getAttribute('data-key') ?? '';
    if (x + textWidth(label) > width - 2 * MARGIN) [x, y] = [MARGIN, y + LINE];
    add(all, 'rect', {
      x,
      y: y - 9,
      width: 10,
      height: 10,
      fill: portable(getComputedStyle(swatch).backgroundColor),
    });
    add(all, 'text', { x: x + 15, y }, label);
    x += textWidth(label) + 30;
  }
  copyInto(add(all, 'g', { transform: `translate(${MARGIN},${y + 14})` }), chart);
  const height = Math.ceil(y + 14 + chart.viewBox.baseVal.height + MARGIN);
  for (const [name, value] of Object.entries({ width, height, viewBox: `0 0 ${width} ${height}` }))
    svg.setAttribute(name, String(value));
  return svg;
}

async function toPng(markup: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function saveChart(
  type: 'png' | 'svg',
  figure: HTMLElement,
  chart: SVGSVGElement,
  title: string,
  subtitle?: string,
): Promise<void> {
  const unmarked = document.querySelector('[data-demo]') && !/invented/i.test(subtitle ?? '');
  const note = [subtitle, unmarked && 'invented demo data'].filter(Boolean).join(' · ');
  const markup = xmlSafe(new XMLSerializer().serializeToString(picture(figure, chart, title, note)));
  download(
    `${title}.${type}`,
    type === 'png' ? await toPng(markup) : new Blob([markup], { type: 'image/svg+xml' }),
  );
}
