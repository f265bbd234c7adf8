import { t } from '../../../src-shared/language/translator.ts';
import type { BackupView } from '../../../src-shared/routes/library.ts';
import { listed, moment, pastAssemblies, quoted } from '../../wording.ts';

const NAMED = 3;

export function backupTitle({ madeAt, beforeUpgrade }: BackupView): string {
  return beforeUpgrade ? t('{moment}, before an upgrade', { moment: moment(madeAt) }) : moment(madeAt);
}

export function backupContents({ contents }: BackupView): string {
  if (!contents) return t('This backup cannot be read');
  const { assemblies } = contents;
  const parts = assemblies.slice(0, NAMED).map(({ name }) => quoted(name));
  if (assemblies.length > NAMED)
    parts.push(
      t(/* Ends a list of assemblies */ '{count, plural, one {# other} other {# others}}', {
        count: assemblies.length - NAMED,
      }),
    );
  if (contents.pastAssemblies > 0) parts.push(pastAssemblies(contents.pastAssemblies));
  return listed(parts) || t('No assemblies');
}
