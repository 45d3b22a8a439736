import type { Screen } from './screen';
import {
  ATTRIBUTE_LABELS,
  COMPARISON_LABELS,
  attributeValueLabel,
  factLabel,
  measureLabel,
  measureUnit,
} from './words';
import { listText } from '../text/lists';
import { capitalised } from '../text/capitalised';
import { counted, percentText, settingText } from '../text/numbers';

/** What a screen asks for, as a short phrase without a full stop. `most` shortens long lists. */
export function describeScreen(screen: Screen, most = 6): string {
  switch (screen.kind) {
    case 'threshold': {
      const unit = measureUnit(screen.measure);
      const { members } = screen;
      const buffer =
        members === undefined
          ? ''
          : ` (members ${members === 'exempt' ? 'exempt' : settingText(members, unit)})`;
      return `${capitalised(measureLabel(screen.measure))} ${COMPARISON_LABELS[screen.test]} ${settingText(screen.value, unit)}${buffer}`;
    }
    case 'attribute':
    case 'category': {
      const subject =
        screen.kind === 'attribute' ? ATTRIBUTE_LABELS[screen.attribute] : factLabel(screen.fact);
      const values = screen.values.map((value) =>
        screen.kind === 'attribute' ? attributeValueLabel(screen.attribute, value) : value,
      );
      return `${capitalised(subject)} is ${screen.test === 'in' ? '' : 'not '}${listText(values, { most, conjunction: 'or' })}`;
    }
    case 'flag':
      return capitalised(`${screen.mustBe ? '' : 'not '}${factLabel(screen.fact)}`);
    case 'listed':
      return `Listed for ${counted(screen.months, 'month')} by the ${screen.at} day`;
    case 'trading_record': {
      const [longest, ...shorter] = screen.windows.toSorted((a, b) => b - a);
      const newer =
        shorter.length > 0
          ? ` (${listText(shorter.map(String), { conjunction: 'or' })} for newer listings)`
          : '';
      return `Traded on ${percentText(screen.minimum)} of days for ${counted(longest, 'month')}${newer}`;
    }
    case 'dividend_record':
      return `Two years of dividends, the last at least ${percentText(screen.minimumOfPriorYear)} of the first`;
  }
}
