import type { ErasurePreview } from '../../../src-shared/routes/library.ts';
import type { AssemblySummary, PersonView } from '../../../src-shared/views.ts';
import { call } from '../../backend.ts';

/** An erasure that the organiser is being asked about. Without a person it is of everyone. */
export interface Erasure {
  assembly: AssemblySummary;
  person?: PersonView;
  preview: ErasurePreview;
}

export async function proposeErasure(assembly: AssemblySummary, person?: PersonView): Promise<Erasure> {
  const preview = await call('erasure.preview', { assemblyId: assembly.id, personId: person?.id ?? null });
  return { assembly, person, preview };
}
