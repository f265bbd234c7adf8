/** Prints a Markdown table's heading, and returns what prints its rows as they are measured. */
export function table(title: string, ...columns: string[]) {
  const print = (...cells: (string | number)[]) =>
    console.log(
      `| ${cells.map((cell, at) => String(cell).padEnd(Math.max(columns[at].length, at < 2 ? 18 : 6))).join(' | ')} |`,
    );
  console.log(`\n${title}\n`);
  print(...columns);
  print(...columns.map(() => '---'));
  return print;
}
