/** Strings, quoted names, comments, words, and any other character. */
const TOKEN = /'[^']*'|"[^"]*"|\/\*.*?\*\/|--|\w+|./sy;
const SQL_COLUMNS = 72;

/** Joins columns 1 to 72 of the records with nothing between, and splits the text at its semicolons. */
export function splitStatements(records: readonly string[]): string[] {
  const script = records.map((record) => record.slice(0, SQL_COLUMNS).padEnd(SQL_COLUMNS)).join('');
  const statements: string[] = [];
  let current = '';
  // A trigger's body holds semicolons of its own, between BEGIN and END.
  let depth = 0;
  for (let at = 0; at < script.length; ) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(script)?.[0] ?? ' ';
    const word = token.toUpperCase();
    at = token === '--' ? (Math.floor(at / SQL_COLUMNS) + 1) * SQL_COLUMNS : at + token.length;
    if (word === 'CASE' || (word === 'BEGIN' && /^CREATE TRIGGER/i.test(current))) depth++;
    if (word === 'END' && depth > 0) depth--;
    if (token === ';' && (depth === 0 || !/^CREATE TRIGGER/i.test(current))) {
      statements.push(current.trim());
      current = '';
      depth = 0;
    } else if (!/^(\s|--|\/\*)/.test(token)) current += token;
    else if (current !== '' && !current.endsWith(' ')) current += ' ';
  }
  return [...statements, current.trim()].filter((statement) => statement !== '');
}
