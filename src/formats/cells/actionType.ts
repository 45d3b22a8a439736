import { ACTION_TYPES, type ActionType } from '../../engine/data/market/corporateAction';
import { wordKey } from './cellText';

// prettier-ignore
const TYPES = new Map<string, ActionType>([
  ...ACTION_TYPES.map((type) => [wordKey(type), type] as const),
  ['cashdividend', 'dividend'], ['regulardividend', 'dividend'], ['div', 'dividend'], ['dividends', 'dividend'],
  ['special', 'special_dividend'], ['specialcash', 'special_dividend'], ['stocksplit', 'split'], ['reversesplit', 'split'],
  ['bonus', 'stock_dividend'], ['bonusissue', 'stock_dividend'], ['rightsissue', 'rights'], ['demerger', 'spin_off'],
  ['capitalgain', 'dividend'], ['capitalgains', 'dividend'], ['tickerchange', 'symbol_change'],
  ['takeover', 'acquisition'], ['delisted', 'delisting'], ['nationalisation', 'nationalization'],
]);

/** Whether a word is a type of action but for one letter, or two swapped. */
export function isMisspeltType(text: string): boolean {
  const shortened = (word: string): string[] => [
    word,
    ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1)),
  ];
  const near = new Set(shortened(wordKey(text).slice(0, 30)));
  return text === '' || ACTION_TYPES.some((type) => shortened(wordKey(type)).some((word) => near.has(word)));
}

export function actionType(text: string): ActionType | undefined {
  return TYPES.get(wordKey(text));
}
