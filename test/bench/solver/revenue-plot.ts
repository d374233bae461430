const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#8e44ad'];
const FRAME = { left: 70, right: 500, top: 20, bottom: 300 };
const STEP = 4000;

/** Mean revenue against size as SVG: ours solid, the published figures dashed. */
export function revenuePlot(
  sizes: number[],
  series: { name: string; ours: number[]; published: number[] }[],
) {
  const steps = Math.ceil(
    Math.max(...series.flatMap(({ ours, published }) => [...ours, ...published])) / STEP,
  );
  const x = (size: number) => FRAME.left + ((FRAME.right - FRAME.left) * size) / sizes.at(-1)!;
  const y = (revenue: number) => FRAME.bottom - ((FRAME.bottom - FRAME.top) * revenue) / (steps * STEP);
  const text = (left: number, top: number, content: unknown, anchor = 'start') =>
    `<text x="${left}" y="${top}" text-anchor="${anchor}">${content}</text>`;
  const line = (points: number[][], colour: string, dashed = false) =>
    `<polyline points="${points.map((point) => point.map(Math.round)).join(' ')}" fill="none" stroke="${colour}"` +
    `${dashed ? ' stroke-dasharray="4 4"' : colour === '#ddd' ? '' : ' stroke-width="2"'}/>`;
  const curve = (revenues: number[]) => revenues.map((revenue, index) => [x(sizes[index]), y(revenue)]);
  const key = (row: number, label: string, colour: string, dashed = false) =>
    line(
      [520, 545].map((left) => [left, 30 + 22 * row]),
      colour,
      dashed,
    ) + text(552, 34 + 22 * row, label);
  const levels = Array.from({ length: steps + 1 }, (_, step) => step * STEP);
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 345" font-family="sans-serif" font-size="12">',
    '<rect width="700" height="345" fill="#fff"/>',
    ...levels.map((level) =>
      line(
        [FRAME.left, FRAME.right].map((left) => [left, y(level)]),
        '#ddd',
      ),
    ),
    ...levels.map((level) => text(FRAME.left - 6, y(level) + 4, level.toLocaleString('en'), 'end')),
    ...sizes.map((size) => text(x(size), FRAME.bottom + 16, size, 'middle')),
    text(x(25), FRAME.bottom + 36, 'Buyers and items', 'middle'),
    '<text transform="translate(16 160) rotate(-90)" text-anchor="middle">Mean guaranteed revenue</text>',
    ...series.flatMap(({ name, ours, published }, index) => [
      line(curve(published), COLOURS[index], true),
      line(curve(ours), COLOURS[index]),
      key(index, name, COLOURS[index]),
    ]),
    key(series.length + 0.5, 'proven optimal', '#555'),
    key(series.length + 1.5, 'published', '#555', true),
    '</svg>\n',
  ].join('\n');
}
