import { shortList } from '../../engine/text/lists';

/** For a message: "line 4", or "lines 4, 9 and 12". */
export function linesText(lines: readonly number[]): string {
  return `${lines.length > 1 ? 'lines' : 'line'} ${shortList(lines.map(String), 6)}`;
}
