/** The report's stylesheet. It follows the reader's light or dark setting, and prints on white. */
export const REPORT_STYLE = `
:root {
  color-scheme: light;
  --page: #fff; --text: #1f2328; --quiet: #59636e; --rule: #d1d9e0; --card: #f6f8fa;
  --holder: #0b62c4; --rival: #b35900; --other: #8c959f; --good: #1a7f37;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    color-scheme: dark;
    --page: #16191d; --text: #e6edf3; --quiet: #a0a9b4; --rule: #3d444d; --card: #1f242b;
    --holder: #58a6ff; --rival: #f0a04b; --other: #6e7781; --good: #56c76a;
  }
}
body {
  max-width: 60rem; margin: 0 auto; padding: 2rem 1.25rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.75rem; }
h2 { margin: 2.25rem 0 1rem; padding-bottom: .3rem; border-bottom: 1px solid var(--rule); font-size: 1.25rem; }
h3 { margin: 1.5rem 0 .25rem; font-size: 1rem; }
p { margin: .4rem 0; }
.quiet, figcaption { color: var(--quiet); }
.verdict { color: var(--rival); }
.verdict.proven { color: var(--good); }
.advice { margin: 1rem 0; padding: .4rem 1rem; border-left: 3px solid var(--rival); background: var(--card); }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr)); gap: .75rem; margin: 0 0 1rem; }
.figures > div { padding: .75rem 1rem; border: 1px solid var(--rule); border-radius: 6px; background: var(--card); }
.figures dd { margin: 0; }
.figures .value { font-size: 1.6rem; font-weight: 600; }
table { min-width: 50%; margin: .75rem 0; border-collapse: collapse; }
th, td { padding: .3rem .75rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; overflow-wrap: break-word; }
th:first-child, td:first-child { padding-left: 0; }
.totals { font-weight: 600; }
.numeric { text-align: right; font-variant-numeric: tabular-nums; }
.reason { display: grid; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); gap: 0 2rem; padding: .75rem 0; border-bottom: 1px solid var(--rule); }
.reason h3 { margin: 0; }
figure { margin: 0; }
figcaption { font-size: .8rem; }
svg { display: block; width: 100%; max-width: 34rem; font-size: 12px; fill: var(--text); }
svg .quiet { fill: var(--quiet); }
.holder { fill: var(--holder); color: var(--holder); }
.rival { fill: var(--rival); color: var(--rival); }
.other { fill: var(--other); color: var(--other); }
line { stroke: var(--rule); }
line.price { stroke: var(--text); stroke-width: 1.5; }
line.today { stroke: var(--quiet); stroke-dasharray: 3 3; }
h2, h3 { break-after: avoid; }
tr, figure, .reason, .figures > div { break-inside: avoid; }
@media print { body { padding: 0; font-size: 10pt; } }
`;
