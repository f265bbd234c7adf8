import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Other projects' own sample files. They are read where they lie, beside the checkout, and never copied in. */
export const PUBLIC_SAMPLES = join(import.meta.dirname, '../../../shared/public-samples');

export const hasPublicSamples = existsSync(PUBLIC_SAMPLES);
if (!hasPublicSamples) console.warn('Skipping the tests on public samples: ../shared/public-samples is absent.');

/** The project's synthetic data. */
export const FIXTURES = join(import.meta.dirname, '../fixtures');
