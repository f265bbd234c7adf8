import type { BackupView } from '../../../src-shared/routes/library.ts';
import { counted } from '../../../src-shared/wording.ts';
import { listed, moment, pastAssemblies, quoted } from '../../wording.ts';

const NAMED = 3;

export function backupTitle({ madeAt, beforeUpgrade }: BackupView): string {
  return `${moment(madeAt)}${beforeUpgrade ? ', before an upgrade' : ''}`;
}

export function backupContents({ contents }: BackupView): string {
  if (!contents) return 'This backup cannot be read';
  const { assemblies } = contents;
  const parts = assemblies.slice(0, NAMED).map(({ name }) => quoted(name));
  if (assemblies.length > NAMED) parts.push(counted(assemblies.length - NAMED, 'other'));
  if (contents.pastAssemblies > 0) parts.push(pastAssemblies(contents.pastAssemblies));
  return listed(parts) || 'No assemblies';
}
