export interface CodeTables {
  utils: { decode(page: number, bytes: Uint8Array): string };
}

/** SheetJS's tables of old code pages. They are large, so they load only for a file that needs them. */
export async function loadCodeTables(): Promise<CodeTables> {
  // The package's types describe a default export, but the module has named ones.
  return (await import('xlsx/dist/cpexcel')) as unknown as CodeTables;
}
