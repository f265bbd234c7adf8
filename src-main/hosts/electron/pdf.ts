import type { PrintToPDFOptions } from 'electron';

/** Electron's defaults are Letter and no backgrounds. The page's own `@page` rules give the margins. */
export const PDF_OPTIONS = {
  pageSize: 'A4',
  preferCSSPageSize: true,
  printBackground: true,
  generateTaggedPDF: true,
  generateDocumentOutline: true,
} as const satisfies PrintToPDFOptions;
