import { parseDay } from '../../calendar/day';
import type { CorporateAction } from '../market/corporateAction';
import type { MarketData } from '../market/marketData';

/** Large companies' changes of ticker, which a list of members cannot tell from one company replacing another. */
const RENAMES = `
  HRS LHX 2019-07-01, TMK GL 2019-08-09, BHGE BKR 2019-10-18, HCP PEAK 2019-11-05, SYMC NLOK 2019-11-05,
  CBS VIAC 2019-12-05, BBT TFC 2019-12-09, JEC J 2019-12-10, UTX RTX 2020-04-03, CTL LUMN 2020-09-18,
  LB BBWI 2021-08-03, COG CTRA 2021-10-04, WLTW WTW 2022-01-10, VIAC PARA 2022-02-17, DISCA WBD 2022-04-11,
  BLL BALL 2022-05-10, FB META 2022-06-09, ANTM ELV 2022-06-28, NLOK GEN 2022-11-08, PKI RVTY 2023-05-16,
  FISV FI 2023-06-07, RE EG 2023-07-10, ABC COR 2023-08-30, CDAY DAY 2024-02-01, PEAK DOC 2024-03-04,
  FLT CPAY 2024-03-25, FI FISV 2025-11-11`;
/** Lists kept by hand have some of them a month out. */
const DAYS_OUT = 35;

/**
 * Records a change of ticker where the list of members shows the swap on about the known day, and the data has the
 * company's prices. Its earlier years as a member then find them.
 */
export function withRenames(data: MarketData): MarketData {
  if (data.members.length === 0) return data;
  const shown = RENAMES.split(',').flatMap((entry) => {
    const [symbol, otherSymbol, date] = entry.trim().split(' ');
    const known = parseDay(date);
    const dayOf = (ticker: string, wanted: string): number | undefined =>
      data.members.find(
        ({ symbol: own, change, day }) =>
          own === ticker && change === wanted && Math.abs(day - known) <= DAYS_OUT,
      )?.day;
    const day = dayOf(symbol, 'remove');
    return day !== undefined && day === dayOf(otherSymbol, 'add') ? { day, symbol, otherSymbol } : [];
  });
  const isPriced = ({ day, otherSymbol }: (typeof shown)[number]): boolean =>
    data.prices.has(otherSymbol) ||
    shown.some((next) => next.symbol === otherSymbol && next.day > day && isPriced(next));
  const changes = data.actions.filter(({ type }) => type === 'symbol_change');
  const added = shown
    .filter((rename) => isPriced(rename) && !changes.some(({ symbol }) => symbol === rename.symbol))
    .map((rename): CorporateAction => ({ ...rename, type: 'symbol_change' }));
  return added.length > 0 ? { ...data, actions: [...data.actions, ...added] } : data;
}
