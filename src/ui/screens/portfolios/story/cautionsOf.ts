import type { Story } from '../../../../engine/meeting/story';
import { maskAccountNumbers } from '../../../../engine/text/maskAccountNumbers';
import { lapsedCaution, staleCaution, unpricedCaution, type Caution } from '../cautions';
import { sentence } from './words';

/** The gravest first. */
export function cautionsOf({ accounts, invented }: Story): Caution[] {
  const readings = [...new Set(accounts.flatMap(({ unreconciled }) => unreconciled ?? []))];
  return [
    ...accounts.map(
      ({ name, refusal }) =>
        refusal && {
          title: `No trades can be proposed${accounts.length > 1 ? ` for ${name}` : ''}`,
          text: `${sentence(refusal)} “Proposed” shows it as it is now.`,
        },
    ),
    unpricedCaution(accounts),
    accounts.some(({ updates }) => updates.length > 0) && {
      title: 'The holdings are out of date',
      text: 'A split, a spin-off or a takeover has changed them since the statement, so the figures are not yet right.',
    },
    readings.length > 0 && {
      title: 'The holdings have yet to be checked',
      text: `A holding may be missing or misvalued. The broker’s statement was read as: ${sentence(maskAccountNumbers(readings.join('; ')))}.`,
    },
    staleCaution(accounts, invented),
    !invented && lapsedCaution(accounts),
  ].filter((caution) => typeof caution === 'object');
}
