export const REPORT_STYLE = `
:root {
  color-scheme: light dark;
  --page: #f7f6f3; --card: #fff; --text: #22252a; --quiet: #5d636c; --line: #e0ded8;
  --bar: #3d7a86; --note: #fbf1d9; --note-edge: #b8861b;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #16181b; --card: #1f2226; --text: #e7e6e3; --quiet: #a0a6ae; --line: #353a41;
    --bar: #6db3c0; --note: #332b17; --note-edge: #d4a53f;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 58rem; margin: 0 auto; padding: 2.5rem 1.25rem 4rem; }
h1 { margin: 0; font-size: 1.75rem; letter-spacing: -0.01em; }
h2 { margin: 2.25rem 0 0.5rem; font-size: 1.1rem; }
h3 { margin: 0; font-size: 0.95rem; }
p { margin: 0.4rem 0; }
.quiet, dd, thead th { color: var(--quiet); }
.note { margin: 1.25rem 0; padding: 0.75rem 1rem; border-left: 3px solid var(--note-edge); border-radius: 4px; background: var(--note); }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); gap: 0.75rem; margin: 0.75rem 0; }
.card, .table { border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
.card { padding: 1rem; break-inside: avoid; }
.card .value { margin: 0; font-size: 2rem; font-weight: 600; }
.table { margin: 0.75rem 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.45rem 1rem; text-align: right; white-space: nowrap; }
th:first-child { width: 100%; min-width: 10rem; text-align: left; white-space: normal; overflow-wrap: anywhere; }
thead th { font-size: 0.85rem; font-weight: 500; }
tbody th { font-weight: 500; }
tbody tr { border-top: 1px solid var(--line); }
.bar { display: inline-block; width: 3rem; height: 5px; margin-left: 0.5rem; border-radius: 3px; vertical-align: middle; background: linear-gradient(to right, var(--bar) var(--share), var(--line) 0); }
.card .bar { display: block; width: 100%; margin: 0.25rem 0 0.75rem; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.15rem 1rem; margin: 0.5rem 0; }
dd { margin: 0; }
ul { margin: 0; padding-left: 1.2rem; }
`;
