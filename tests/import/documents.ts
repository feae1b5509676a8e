import AdmZip from 'adm-zip';

export const TEST_PLAN = `Parking Fee Change

Acceptance Tests

Contents

Price the permits (PRICE01)..... 2
Screens..... 3

Price the permits (PRICE01)

This job prices each permit. The input is in CARDLIB (PERMITS).

Verification

The edit report is in member PRK0100. It must list:

12-345 PERMIT EXPIRED

The message "RUN ABANDONED" must not appear.

Page 2
Parking Fee Change

Screens

1. Enter PERM for permit 0042 & press <ENTER>.

RESULT: The message **K0001 Permit found** appears.

2. Install these modules: # all of them

Module\tKind\tCopied?
PRK010\tBatch\t
=SUM(A1)\t"Dual"\t

Parking Fee Change
Acceptance Tests

Module\tKind\tCopied?
PRK030\tCafé\t

Page 4

PRK040\tBatch\t

3. Tell the cashier.
`;

const NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
export const paragraph = (text, properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr><w:r><w:t>${text}</w:t></w:r></w:p>`;
export const styled = (text, style) => paragraph(text, `<w:pStyle w:val="${style}"/>`);
export const numbered = (text) => paragraph(text, '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>');
export const table = (rows) =>
  `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`).join('')}</w:tbl>`;

export function docx(...blocks) {
  const zip = new AdmZip();
  const parts = {
    'word/document.xml': `<w:document ${NAMESPACE}><w:body>${blocks.join('')}</w:body></w:document>`,
    'word/header1.xml': `<w:hdr ${NAMESPACE}>${paragraph('Running header')}</w:hdr>`,
    'word/numbering.xml': `<w:numbering ${NAMESPACE}><w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="decimal"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>`,
  };
  for (const [name, xml] of Object.entries(parts)) zip.addFile(name, Buffer.from(xml));
  return zip.toBuffer();
}
