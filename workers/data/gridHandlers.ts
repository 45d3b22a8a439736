import { symbolMatcher } from '../../src/engine/data/dataset/symbolKey';
import type { Day } from '../../src/engine/calendar/day';
import { withoutSecurity } from '../../src/engine/data/edits/editSecurities';
import { InputError } from '../../src/engine/InputError';
import type { CorporateAction } from '../../src/engine/data/market/corporateAction';
import { capsKnown, factsKnown, type KnownFact } from '../../src/engine/data/market/factsKnown';
import { bySymbolOrder } from '../../src/engine/data/market/listSecurities';
import type {
  CompanyText,
  FactRow,
  MarketData,
  SecurityRecord,
} from '../../src/engine/data/market/marketData';
import type { Change } from '../../src/store/library';
import { changeDataSet } from '../runtime/saveDataSet';
import { dataOf, marketOf, recordOf } from '../runtime/session';
import type { FactCell, SecurityCell } from './cellEdits';
import type { ActionField } from './typedCells';

export interface SecurityRow extends SecurityRecord {
  readonly firstDay?: Day;
  readonly lastDay?: Day;
}

/** Without `before`, a new action; without `texts`, a deletion. */
export interface ActionEdit {
  readonly before?: CorporateAction;
  readonly texts?: Partial<Record<ActionField, string>>;
}

type TextName = Pick<CompanyText, 'symbol' | 'title' | 'day'>;

const OPENING_LENGTH = 160;

function symbolsOf({ prices, securities }: MarketData): string[] {
  return [...new Set([...prices.keys(), ...securities.map(({ symbol }) => symbol)])].sort(bySymbolOrder);
}

function isNamed({ symbol, title, day }: TextName): (text: CompanyText) => boolean {
  return (text) => text.symbol === symbol && text.title === title && text.day === day;
}

function editData(dataSetId: string, edit: (data: MarketData) => MarketData): Promise<Change[]> {
  return changeDataSet(dataSetId, (data) => ({ data: edit(data) }));
}

export const gridHandlers = {
  async securityRows(dataSetId: string): Promise<SecurityRow[]> {
    const data = await dataOf(dataSetId);
    const records = new Map(data.securities.map((record) => [record.symbol, record]));
    return symbolsOf(data).map((symbol) => {
      const days = data.prices.get(symbol)?.days;
      return { symbol, ...records.get(symbol), firstDay: days?.[0], lastDay: days?.at(-1) };
    });
  },

  async factRows(dataSetId: string): Promise<FactRow[]> {
    return (await dataOf(dataSetId)).facts.toSorted(
      (a, b) => bySymbolOrder(a.symbol, b.symbol) || a.day - b.day,
    );
  },

  /** What was known of one of an index's securities on a day. */
  async securityFacts(indexId: string, symbol: string, day: Day): Promise<KnownFact[]> {
    const market = await marketOf(recordOf('indices', indexId).dataSetId);
    return [...factsKnown(market, symbol, day), ...capsKnown(market, symbol, day)];
  },

  async actionRows(dataSetId: string, withDividends: boolean): Promise<CorporateAction[]> {
    const { actions } = await dataOf(dataSetId);
    return actions
      .filter(({ type }) => withDividends || type !== 'dividend')
      .sort((a, b) => b.day - a.day || bySymbolOrder(a.symbol, b.symbol) || bySymbolOrder(a.type, b.type));
  },

  /** Each text with only its opening, since one may be a whole annual report. */
  async textRows(dataSetId: string): Promise<(CompanyText & { characters: number })[]> {
    return (await dataOf(dataSetId)).texts
      .map((each) => ({ ...each, text: each.text.slice(0, OPENING_LENGTH), characters: each.text.length }))
      .sort((a, b) => bySymbolOrder(a.symbol, b.symbol));
  },

  async companyText(dataSetId: string, name: TextName): Promise<string> {
    return (await dataOf(dataSetId)).texts.find(isNamed(name))?.text ?? '';
  },

  /** Replaces any text with the same ticker, title and date, and the one that it `was`. Without `text`, deletes it. */
  saveCompanyText(dataSetId: string, name: TextName, text?: string, was = name): Promise<Change[]> {
    return editData(dataSetId, (data) => {
      const others = data.texts.filter((each) => !isNamed(name)(each) && !isNamed(was)(each));
      const { symbol, title, day } = name;
      return {
        ...data,
        texts:
          text === undefined
            ? others
            : [...others, { symbol, title, text, ...(day !== undefined && { day }) }],
      };
    });
  },

  async editSecurityCells(dataSetId: string, cells: readonly SecurityCell[]): Promise<Change[]> {
    const { withSecurityCells } = await import('./cellEdits');
    return editData(dataSetId, (data) => withSecurityCells(data, cells));
  },

  async editFactCells(dataSetId: string, cells: readonly FactCell[]): Promise<Change[]> {
    const { withFactCells } = await import('./cellEdits');
    return editData(dataSetId, (data) => withFactCells(data, cells));
  },

  async editActions(dataSetId: string, edits: readonly ActionEdit[]): Promise<Change[]> {
    const { typedAction } = await import('./typedCells');
    return editData(dataSetId, (data) => {
      const spell = symbolMatcher(symbolsOf(data));
      const actions = [...data.actions];
      for (const { before, texts } of edits) {
        const sought = JSON.stringify(before);
        const position = before
          ? actions.findIndex((each) => each.day === before.day && JSON.stringify(each) === sought)
          : actions.length;
        if (position < 0)
          throw new InputError('That action has changed since it was shown. Please try again.');
        actions.splice(position, 1, ...(texts ? [typedAction(before, texts, spell)] : []));
      }
      return { ...data, actions };
    });
  },

  deleteSecurity(dataSetId: string, symbol: string): Promise<Change[]> {
    return editData(dataSetId, (data) => withoutSecurity(data, symbol));
  },
};
