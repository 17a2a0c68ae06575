/** The corners of the boxes that `fit=1` promises to fit. */
export const BOXES = [
  [340, 520],
  [680, 420],
  [900, 600],
];

/** Runs in a page. Names whatever scrolls, lies outside the window, or is drawn outside its figure's plot. */
export function misfits() {
  const { scrollWidth, scrollHeight } = document.documentElement;
  const isOutside = (node, { left, top, right, bottom }) => {
    const box = node.getBoundingClientRect();
    return box.left < left - 1 || box.top < top - 1 || box.right > right + 1 || box.bottom > bottom + 1;
  };
  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const charts = [...document.querySelectorAll('svg.chart')];
  return [
    ...(scrollWidth > innerWidth || scrollHeight > innerHeight ? ['a scrollbar'] : []),
    ...(charts.length === 0 ? ['no chart'] : []),
    ...[
      ...[...document.querySelectorAll('input, select, button, a, .summary')].filter((node) =>
        isOutside(node, screen),
      ),
      ...charts.filter((chart) => isOutside(chart, chart.closest('.plot').getBoundingClientRect())),
    ].map((node) => node.outerHTML.slice(0, 60)),
  ];
}
