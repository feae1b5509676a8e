import { escaped } from './markup.ts';
import { COLUMNS, FOOTNOTES, type LogRow, type LogSet, type RunLog } from './run-log.ts';

const PERCENT_WIDE = [4, 9, 6, 16, 15, 26, 6, 8, 10];

const STYLE = `
@page { size: landscape; margin: 12mm 12mm 15mm;
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif; } }
body { font: 9pt/1.3 Arial, Helvetica, sans-serif; color: #000; background: #fff; margin: 0; overflow-wrap: anywhere; }
@media screen { body { margin: 2em auto; padding: 0 2em; max-width: 280mm; } section + section { margin-top: 4em; } }
section + section { break-before: page; }
h1 { font-size: 14pt; margin: 0; }
h1 + p { font-size: 11pt; margin: 2pt 0 8pt; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 1pt 12pt; margin: 0 0 8pt; }
dt { font-weight: bold; }
dd { margin: 0; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 8pt; }
th, td { text-align: left; vertical-align: top; padding: 3pt 4pt; border-bottom: 0.5pt solid #999; white-space: pre-line; }
th { border-bottom: 1pt solid #000; }
thead td { border: 0; padding-left: 0; font: 7pt monospace; }
tr { break-inside: avoid; }
tbody tr:nth-child(even) { background: #eaf4ea; print-color-adjust: exact; }
.unpassed td:nth-child(7) { font-weight: bold; color: #a00000; }
footer { margin-top: 8pt; font-size: 8pt; break-inside: avoid; break-before: avoid; }`;

function rowOf(row: LogRow): string {
  const cells = COLUMNS.map((name) => `<td>${row[name].map((item) => `<div>${escaped(item)}</div>`).join('')}</td>`);
  return `<tr${row.RESULT[0] === 'passed' ? '' : ' class="unpassed"'}>${cells.join('')}</tr>`;
}

/** The run and its seal are in the table's head, which is printed on every sheet. */
function sectionOf({ heading, facts, rows }: RunLog): string {
  const [name, release, title = ''] = heading.map(escaped);
  const running = facts.filter(([fact]) => fact === 'Run' || fact === 'Seal').map((fact) => fact.join(' '));
  return `<section>
<h1>${name}, ${release}</h1>
<p>${title}</p>
<dl>${facts.map(([fact, value]) => `<dt>${fact}</dt><dd>${escaped(value)}</dd>`).join('')}</dl>
<table>
<colgroup>${PERCENT_WIDE.map((width) => `<col style="width:${width}%">`).join('')}</colgroup>
<thead>
<tr><td colspan="${COLUMNS.length}">${escaped(running.join(' · '))}</td></tr>
<tr>${COLUMNS.map((column) => `<th scope="col">${column}</th>`).join('')}</tr>
</thead>
<tbody>
${rows.map(rowOf).join('\n')}
</tbody>
</table>
<footer>${FOOTNOTES.join('<br>')}</footer>
</section>`;
}

/** One page with no script, to print or save as PDF from a browser. */
export function logPrint(logs: LogSet): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Run log ${escaped(logs.map(({ state }) => state.id).join(', '))}</title>
<style>${STYLE}</style>
</head>
<body>
${logs.map(sectionOf).join('\n')}
</body>
</html>
`;
}
