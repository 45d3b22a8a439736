/** The tops of labels that are centred near their wanted heights, do not overlap, and end by `bottom`. */
export function spreadLabels(
  labels: readonly { y: number; height: number }[],
  top: number,
  bottom: number,
): number[] {
  const order = labels.map((_, at) => at).sort((a, b) => labels[a].y - labels[b].y);
  const tops: number[] = [];
  let edge = top;
  for (const at of order) {
    tops[at] = Math.max(edge, labels[at].y - labels[at].height / 2);
    edge = tops[at] + labels[at].height;
  }
  edge = bottom;
  for (const at of order.reverse()) {
    tops[at] = Math.min(tops[at], edge - labels[at].height);
    edge = tops[at];
  }
  return tops;
}
