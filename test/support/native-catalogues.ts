// Lets the source import a catalogue where Node loads it, and Vite does not.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { catalogueModule } from '../../scripts/catalogues.ts';

const marked = globalThis as { loadsCatalogues?: boolean };
if (!marked.loadsCatalogues)
  registerHooks({
    load: (url, context, next) =>
      url.endsWith('.po')
        ? { format: 'module', source: catalogueModule(readFileSync(new URL(url))), shortCircuit: true }
        : next(url, context),
  });
marked.loadsCatalogues = true;
