/** An editor's theme gives the colours. Without one they follow the reader's light or dark setting. */
const COLOURS = `
:root:not([style]) { color-scheme: light dark; }
body {
  --page: var(--vscode-editor-background, light-dark(#fff, #16191d));
  --text: var(--vscode-foreground, light-dark(#1f2328, #e6edf3));
  --muted: var(--vscode-descriptionForeground, light-dark(#59636e, #a0a9b4));
  --border: var(--vscode-contrastBorder, var(--vscode-panel-border, light-dark(#d1d9e0, #3d444d)));
  --blue: var(--vscode-charts-blue, light-dark(#0b62c4, #58a6ff));
  --yellow: var(--vscode-charts-yellow, light-dark(#b35900, #f0a04b));
  --green: var(--vscode-charts-green, light-dark(#1a7f37, #56c76a));
  --purple: var(--vscode-charts-purple, light-dark(#7c3aad, #b98ee0));
  --faint: color-mix(in srgb, var(--text) 14%, transparent);
}
.profit, .holder, .note { --tone: var(--blue); }
.regret, .rival, .unproven, .today { --tone: var(--yellow); }
.proven, .solved { --tone: var(--green); }
.units { --tone: var(--purple); }
.other { --tone: color-mix(in srgb, var(--text) 45%, var(--page)); }
.price { --tone: var(--text); }
`;

const PAGE = `
* { box-sizing: border-box; }
body {
  --gutter: 20px; --measure: 920px;
  margin: 0; padding: 0; background: var(--page); color: var(--text); overflow-wrap: break-word;
  font: var(--vscode-font-size, 15px) / 1.45 var(--vscode-font-family, system-ui, sans-serif);
}
@media (width < 420px) { body { --gutter: 12px; } }
main { max-width: var(--measure); margin: 0 auto; padding: 0 var(--gutter) 40px; }
h1, h2, h3, dl, dd, ul, figure { margin: 0; padding: 0; }
ul { list-style: none; }
p { margin: 6px 0; }
h1 { min-width: 0; font-size: 1.55em; font-weight: 600; line-height: 1.25; }
h2 { margin: 26px 0 8px; padding-bottom: 5px; border-bottom: 1px solid var(--border); font-size: 1.15em; font-weight: 600; }
h3, strong { font-size: 1em; font-weight: 600; }
.muted { color: var(--muted); }
.withheld { color: var(--muted); font-weight: normal; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.title { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 12px; margin-top: 16px; }
.badge {
  padding: 1px 8px; border: 1px solid var(--tone); border-radius: 11px;
  background: color-mix(in srgb, var(--tone) 12%, transparent); font-size: .92em;
}
.headline { font-size: 1.1em; }
#prices { margin: 10px 0 12px; }
.limit, #meanings { font-size: .92em; }
.limit .offer { display: none; }
#assumptions td:first-child { width: 9em; color: var(--muted); }
#figures, .estimates dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(10.5em, 100%), 1fr)); gap: 8px 12px; }
.value { font-size: 1.3em; font-weight: 600; line-height: 1.3; }
.figure dt, .figure .muted, .estimates > p { font-size: .92em; }
.estimates { margin-top: 12px; padding: 6px 10px 2px; border: 1px dashed var(--muted); border-radius: 4px; }
.estimates h2 { margin: 0 0 4px; padding: 0; border: 0; font-size: 1em; }
.estimates .value { font-size: 1.3em; font-style: italic; font-weight: normal; }
td.estimated { color: var(--muted); font-style: italic; }
.note {
  display: flex; flex-wrap: wrap; align-items: center; gap: 6px 12px; margin-top: 12px; padding: 8px 10px;
  border: 1px solid var(--vscode-contrastBorder, transparent); border-left: 3px solid var(--tone);
  background: color-mix(in srgb, var(--tone) 9%, transparent);
}
.note p { flex: 1 1 26em; min-width: 0; margin: 0; }
details { margin: 8px 0; }
details[open] { margin-bottom: 18px; }
summary { width: fit-content; cursor: pointer; }
summary h3 { display: inline; margin-left: 2px; font-weight: normal; }
details[open] h3 { font-weight: 600; }
.card { display: grid; grid-template-columns: minmax(0, 1fr); align-items: start; gap: 4px 28px; padding: 10px 0; }
@media (width > 700px) { .card:not(.whole) { grid-template-columns: minmax(0, 4fr) minmax(0, 5fr); } }
.card + .card { border-top: 1px solid var(--border); }
.card p { margin: 2px 0 0; }
.amount .muted { font-weight: normal; }
@page { margin: 18mm 16mm; }
@media print {
  main { padding: 0; }
  .offer { display: none; }
  #reasons { break-before: page; }
  summary { margin-top: 14px; list-style: none; break-after: avoid; }
  summary h3 { margin: 0; font-weight: 600; }
  :root:not([style]) { color-scheme: light; }
  body { font-size: 10pt; }
  h2, h3 { break-after: avoid; }
  tr, .card, .figure { break-inside: avoid; }
  details::details-content { content-visibility: visible; }
}
`;

const TABLES = `
.scroller { position: relative; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 8px; text-align: left; vertical-align: baseline; }
@media (width < 600px) { th, td { padding-inline: 4px; } .prices .estimated + .implied { display: none; } }
@media (width < 460px) { .implied { display: none; } table { font-size: .92em; } }
@media (width < 400px) { .prices .numeric:nth-child(n + 3):not(:last-child) { display: none; } }
th { border-bottom: 1px solid var(--border); color: var(--muted); font-weight: normal; vertical-align: bottom; }
tbody tr:nth-child(even) { background: color-mix(in srgb, var(--text) 4%, transparent); }
tfoot tr:first-child td { border-top: 1px solid var(--border); font-weight: 600; }
td bdi { display: inline-block; max-width: min(40ch, 36vw); text-decoration: inherit; }
.numeric { text-align: right; }
tbody td.numeric { white-space: nowrap; }
@media (width < 600px) { #lists td.numeric { white-space: normal; } }
.numeric + :not(.numeric) { padding-left: min(3vw, 32px); }
.prices th { white-space: nowrap; }
.prices td:nth-child(2), .compared tbody tr:first-child { font-weight: 600; }
.compared tfoot tr:first-child td { color: var(--muted); font-weight: normal; }
tfoot td { vertical-align: top; }
.figures-2 tbody tr:nth-child(2) td, .figures-3 tbody tr:nth-child(3) td { border-bottom: 1px solid var(--border); }
`;

const PICTURES = `
.legend { display: flex; flex-wrap: wrap; gap: 2px 16px; margin: 8px 0 0; }
.legend, figcaption { color: var(--muted); font-size: .92em; }
figcaption .key { display: inline-block; margin-left: 16px; }
.key::before {
  display: inline-block; width: 16px; margin-right: 6px; border: 0 solid var(--tone); border-top-width: 2px;
  vertical-align: middle; content: '';
}
.key.dashed::before, .key.today::before { border-style: dashed; }
.key.solved::before { border-style: dotted; }
.key.bar::before, .key.band::before { border-top-width: 9px; border-radius: 2px; }
.key.band::before { opacity: .3; }
.key.upright::before { width: 0; height: 14px; border-width: 0 0 0 2px; }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(205px, 100%), 1fr)); gap: 4px 16px; margin-top: 6px; }
svg { overflow: visible; }
.area { display: block; width: calc(100% - 58px); height: clamp(100px, 17vw, 150px); margin: 22px 12px 36px 46px; fill: var(--muted); font-size: 11px; }
line { stroke: var(--faint); }
.axis { stroke: color-mix(in srgb, var(--text) 35%, transparent); }
path { fill: none; stroke: var(--tone); stroke-width: 2; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
path.dashed { stroke-dasharray: 5 3; }
path.dots { stroke-width: 7; stroke-linecap: round; }
path.band { fill: var(--tone); fill-opacity: .2; stroke-width: 1; stroke-opacity: .45; }
path.bars { fill: var(--tone); fill-opacity: .5; stroke-width: 1; }
.mark { stroke: var(--tone); stroke-width: 1.5; }
.mark.today { stroke-dasharray: 4 3; }
.mark.solved { stroke-width: 2; stroke-dasharray: 2 2; }
.mark-label { fill: var(--text); font-weight: 600; }
.intervals { font-size: .92em; }
.intervals ul { display: grid; grid-template-columns: minmax(0, 24%) minmax(0, 1fr) minmax(18%, max-content); column-gap: 12px; }
.intervals li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; }
.intervals li > :first-child { max-width: 100%; justify-self: start; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.intervals svg { width: 100%; height: 1.45em; }
line.bar { stroke: var(--tone); stroke-width: 8; }
line.bar.point { stroke-linecap: round; }
.range { position: relative; color: var(--muted); font-variant-numeric: tabular-nums; text-align: right; }
`;

/** The one stylesheet of the panel and the HTML report. */
export const REPORT_STYLE = COLOURS + PAGE + TABLES + PICTURES;
