import { ACTION_TYPES, type ActionType } from '../../engine/data/market/corporateAction';
import { wordKey } from './cellText';

// prettier-ignore
const TYPES = new Map<string, ActionType>([
  ...ACTION_TYPES.map((type) => [wordKey(type), type] as const),
  ['cashdividend', 'dividend'], ['regulardividend', 'dividend'], ['div', 'dividend'], ['dividends', 'dividend'],
  ['special', 'special_dividend'], ['specialcash', 'special_dividend'], ['stocksplit', 'split'], ['reversesplit', 'split'],
  ['bonus', 'stock_dividend'], ['bonusissue', 'stock_dividend'], ['rightsissue', 'rights'], ['demerger', 'spin_off'],
  ['takeover', 'acquisition'], ['delisted', 'delisting'], ['nationalisation', 'nationalization'],
]);

export function actionType(text: string): ActionType | undefined {
  return TYPES.get(wordKey(text));
}
