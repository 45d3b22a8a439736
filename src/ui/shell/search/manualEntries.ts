import { href } from '../../kit/routing/href';
import type { ManualPage } from '../../screens/manual/manualPage';
import type { Entry } from './findEntries';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** A line for each paragraph, item and row. */
function textOf(html: string): string {
  return html
    .replace(/<thead>.*?<\/thead>/gs, '')
    .replace(/\s+/g, ' ')
    .replaceAll('</td> <td>', ': ')
    .replace(/<\/(p|li|tr|pre)>/g, '\n')
    .replace(/<[^>]*>/g, '')
    .replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ENTITIES[name])
    .replace(/^ +| +$/gm, '');
}

/** The pages, and then their sections. */
export function manualEntries(pages: readonly ManualPage[]): Entry[] {
  return [
    ...pages.map(({ slug, title, covers, sections }) => ({
      title,
      detail: covers,
      keywords: covers,
      text: textOf(sections[0].html),
      href: href(['manual', slug]),
    })),
    ...pages.flatMap((page) =>
      page.sections.slice(1).map(({ id, title, html }, at, all) => ({
        title,
        detail: page.title,
        keywords: `${page.title} ${all.slice(0, at + 1).findLast(({ depth }) => depth === 2)?.title ?? ''}`,
        text: textOf(html),
        href: href(['manual', page.slug, id]),
      })),
    ),
  ];
}
