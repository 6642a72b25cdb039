/** For the page that stands alone: the colours that the interface has in its tokens. */
export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f5f2; --surface: #fff; --text: #1d2124; --text-muted: #5b6268; --border: #e0e0da;
  --accent: #1f6f6b; --warning: #805500; --warning-soft: #fdf3dc;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #141618; --surface: #1c1f22; --text: #e6e8e9; --text-muted: #a0a8af; --border: #30353a;
    --accent: #63c5bd; --warning: #ecc06a; --warning-soft: #352c17;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.5 system-ui, sans-serif; }
main { max-width: 58rem; margin: 0 auto; padding: 2.5rem 1.25rem 4rem; }
h1 { margin: 0 0 1.5rem; font-size: 1.75rem; letter-spacing: -0.01em; }
`;

export const REPORT_STYLE = `
.report h2 { margin: 3rem 0 0.5rem; font-size: 1.25rem; }
.report h2:first-child { margin-top: 0; }
.report h3 { margin: 1.75rem 0 0.5rem; font-size: 1rem; }
.report h4 { margin: 0; font-size: 0.9rem; }
.report p { margin: 0.4rem 0; }
.report :is(.quiet, dd, thead th, small) { color: var(--text-muted); }
.report small { font-size: 0.75rem; font-weight: 400; }
.report .note { margin: 0.75rem 0; padding: 0.75rem 1rem; border-left: 3px solid var(--warning); border-radius: 4px; background: var(--warning-soft); }
.report .cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); gap: 0.75rem; margin: 0.75rem 0; }
.report :is(.card, .table) { border: 1px solid var(--border); border-radius: 8px; background: var(--surface); }
.report .card { padding: 1rem; break-inside: avoid; }
.report .value { margin: 0; font-size: 2rem; font-weight: 600; }
.report .table { margin: 0.75rem 0; overflow-x: auto; }
.report table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
.report :is(th, td) { padding: 0.4rem 0.75rem; text-align: right; white-space: nowrap; }
.report th:first-child { min-width: 10rem; text-align: left; white-space: normal; overflow-wrap: anywhere; }
.report td small { display: block; }
.report td.words, .report table:has(.words) th:last-child { text-align: left; white-space: normal; }
.report thead th { font-size: 0.8rem; font-weight: 500; }
.report tbody th { font-weight: 500; }
.report tbody tr { border-top: 1px solid var(--border); }
.report .heat { background: color-mix(in srgb, var(--accent) calc(var(--heat) * 0.42%), var(--surface)); print-color-adjust: exact; }
.report .bar { display: inline-block; width: 3rem; height: 5px; margin-left: 0.5rem; border-radius: 3px; vertical-align: middle; background: linear-gradient(to right, var(--accent) var(--share), var(--border) 0); }
.report .card .bar { display: block; width: 100%; margin: 0.25rem 0 0.75rem; }
.report dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.15rem 1rem; margin: 0.5rem 0; }
.report summary { width: fit-content; color: var(--accent); cursor: pointer; }
.report dd { margin: 0; }
.report ul { margin: 0; padding-left: 1.2rem; list-style: disc; }
`;
