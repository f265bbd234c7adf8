import type { AssemblyData, Group, Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import { seededRandom, shuffled } from '../../engine/random.ts';
import type { Random } from '../../engine/random.ts';
import { STATUSES } from '../../sheets/export/as-used.ts';
import { AS_PEOPLE_HEADING, AS_STATUS, understood } from '../../sheets/export/own-words.ts';

export const EXAMPLE_NAME = msg('Example assembly (synthetic data)');

const SEED = 1;
const SEATS = 40;
const POOL = 260;
const USUAL_CHANCE_OF_STAYING = 0.955;

/** Seats on the panel, the quota, the share of the pool, and a factor on the chance of staying. */
type ExampleGroup = [value: Message | string, seats: number, min: number, max: number, share: number, stays: number];

/** As in real pools, the groups most likely to drop out are those with the fewest volunteers. */
const FEATURES: [Message, ExampleGroup[]][] = [
  [
    msg('Gender'),
    [
      [msg('Female'), 20, 19, 21, 0.52, 1],
      [msg('Male'), 20, 19, 21, 0.48, 0.99],
    ],
  ],
  [
    msg('Age'),
    [
      ['16-29', 9, 8, 10, 0.13, 0.88],
      ['30-44', 10, 9, 11, 0.22, 0.97],
      ['45-64', 12, 11, 13, 0.37, 1],
      ['65+', 9, 8, 10, 0.28, 0.99],
    ],
  ],
  [
    msg(/* Where someone lives */ 'Area'),
    [
      [msg('Town centre'), 13, 12, 14, 0.38, 1],
      [msg('Suburbs'), 12, 11, 13, 0.32, 1],
      [msg('Villages'), 9, 8, 10, 0.19, 0.98],
      [msg('Coast'), 6, 6, 7, 0.11, 0.94],
    ],
  ],
  [
    msg('Education'),
    [
      [msg('No qualifications'), 8, 8, 9, 0.11, 0.9],
      [msg('School or college'), 18, 17, 19, 0.37, 0.98],
      [msg(/* From a university */ 'Degree'), 14, 13, 15, 0.52, 1],
    ],
  ],
  [
    msg('Disability'),
    [
      [msg('Yes'), 8, 8, 9, 0.17, 0.95],
      [msg('No'), 32, 31, 32, 0.83, 1],
    ],
  ],
];

function drawPanel(random: Random): ExampleGroup[][] {
  const columns = FEATURES.map(([, groups]) =>
    shuffled(
      groups.flatMap((group) => new Array<ExampleGroup>(group[1]).fill(group)),
      random,
    ),
  );
  return Array.from({ length: SEATS }, (_, seat) => columns.map((column) => column[seat]));
}

function drawVolunteer(random: Random): ExampleGroup[] {
  return FEATURES.map(([, groups]) => {
    let left = random();
    return groups.find(([, , , , share]) => (left -= share) < 0) ?? groups[0];
  });
}

function toPerson(profile: ExampleGroup[], onPanel: boolean, number: number): Person {
  const digits = String(number).padStart(3, '0');
  const staying = profile.reduce((chance, [, , , , , stays]) => chance * stays, USUAL_CHANCE_OF_STAYING);
  // Every twentieth volunteer lives with the one before, so that there are households to try out.
  const house = number % 20 === 0 && !onPanel ? number - 1 : number;
  return {
    id: `V${digits}`,
    cells: [
      `V${digits}`,
      t(/* The name of a synthetic person */ 'Volunteer {number}', { number }),
      `volunteer${number}@example.org`,
      // Ofcom keeps 07700 900000 to 900999 for fiction.
      `07700 900${digits}`,
      t(/* A synthetic address */ '{house} Example Street', { house }),
      `ZZ${1 + (house % 9)} 1ZZ`,
      ...profile.map(([value]) => say(value)),
      understood(onPanel ? STATUSES.selected : STATUSES.pool, AS_STATUS),
      (1 - staying).toFixed(2),
    ],
    standing: onPanel ? 'panel' : 'pool',
    dropped: false,
    listed: false,
    place: { row: number + 1 },
  };
}

/** A synthetic assembly, the same every time but for its language, for trying Understudy without a file. */
export function exampleAssembly(): AssemblyData {
  const random = seededRandom(SEED, 'example');
  const panel = drawPanel(random);
  const everyone = shuffled([...panel, ...Array.from({ length: POOL }, () => drawVolunteer(random))], random);
  const groups = FEATURES.flatMap(([feature, values]) =>
    values.map(([value, , min, max]): Group => ({ feature: say(feature), value: say(value), min, max })),
  );
  const [id, name, email, phone, probability] = [t('ID'), t('Name'), t('Email'), t('Phone'), t('Dropout probability')];
  // What these hold is told by their headings.
  const [address, postcode, status] = [msg('Address'), msg('Postcode'), msg('Status')].map((heading) =>
    understood(heading, AS_PEOPLE_HEADING),
  );
  return {
    roster: {
      columns: [
        id,
        name,
        email,
        phone,
        address,
        postcode,
        ...FEATURES.map(([feature]) => say(feature)),
        status,
        probability,
      ],
      roles: { id, status: [status], probability, household: [], name: [name], contact: [email, phone] },
      people: everyone.map((profile, index) => toPerson(profile, panel.includes(profile), index + 1)),
    },
    groups,
    dropout: { kind: 'column', column: probability },
  };
}
