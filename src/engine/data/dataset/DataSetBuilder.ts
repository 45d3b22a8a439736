import { isoDate, type Day } from '../../calendar/day';
import { splitFactor } from '../market/adjustPrice';
import type { CorporateAction } from '../market/corporateAction';
import type { Filer } from '../market/filer';
import type {
  CompanyText,
  DirectoryEntry,
  FactRow,
  MarketData,
  MemberChange,
  PriceBasis,
  PriceSeries,
  SecurityRecord,
  Series,
} from '../market/marketData';
import { Conflicts } from './conflict';
import { mergeActions } from './mergeActions';
import { mergeFactRows } from './mergeFactRows';
import { mergeFilers } from './mergeFilers';
import { FundDates } from './mergeFundHoldings';
import { SegmentReports } from './SegmentReports';
import { rebased, splicePrices, spliceRates } from './spliceSeries';
import { symbolKey } from './symbolKey';

/** Builds a data set from parts. A later part updates what earlier ones gave, and never repeats it. */
export class DataSetBuilder {
  readonly conflicts = new Conflicts();
  private readonly spellingByKey = new Map<string, string>();
  private readonly spellings = new Map<string, string>();
  private readonly securities = new Map<string, SecurityRecord>();
  private readonly prices = new Map<string, PriceSeries>();
  private readonly actions = new Map<string, readonly CorporateAction[]>();
  private readonly facts = new Map<string, FactRow>();
  private readonly members = new Map<string, MemberChange>();
  private readonly funds = new FundDates();
  private readonly texts = new Map<string, CompanyText>();
  private readonly withholding = new Map<string, number>();
  private readonly segments = new SegmentReports();
  private readonly directory = new Map<string, DirectoryEntry>();
  private readonly filers = new Map<string, Filer>();
  private readonly series = {
    fx: new Map<string, Series>(),
    rates: new Map<string, Series>(),
    factors: new Map<string, Series>(),
  };

  /** A security keeps the first spelling that this is given for it. */
  spell(symbol: string): string {
    const known = this.spellings.get(symbol);
    if (known !== undefined) return known;
    const key = symbolKey(symbol);
    const spelling = this.spellingByKey.get(key) ?? symbol;
    this.spellingByKey.set(key, spelling);
    this.spellings.set(symbol, spelling);
    return spelling;
  }

  add(part: Partial<MarketData>): this {
    const bases = new Map(part.securities?.map((record) => [record.symbol, record.priceBasis]));
    for (const [symbol, series] of part.prices ?? [])
      this.addPrices(this.spell(symbol), series, bases.get(symbol), part);
    for (const record of part.securities ?? []) this.addSecurity(this.respelt(record));
    for (const row of part.facts ?? []) this.addFacts(this.respelt(row));
    this.addActions(part.actions ?? []);
    this.funds.add(part.fundHoldings ?? [], (fund, message) => this.conflicts.add(fund, 'fund', message));
    for (const change of part.members?.map((each) => this.respelt(each)) ?? []) {
      this.members.set(`${change.day} ${change.change} ${change.symbol}`, change);
    }
    for (const text of part.texts?.map((each) => this.respelt(each)) ?? []) {
      // A title with its period in it names one report, whichever day that is taken to be known from.
      const key = `${text.symbol}\n${text.title}\n${/\d{4}-\d\d-\d\d/.test(text.title) ? '' : text.day}`;
      const differs = (this.texts.get(key) ?? text).text !== text.text;
      if (differs) this.conflicts.add(text.symbol, 'texts', `the text "${text.title}" is replaced`);
      this.texts.set(key, text);
    }
    this.segments.add(part.segments?.map((each) => this.respelt(each)) ?? []);
    for (const entry of part.directory ?? []) {
      const key = symbolKey(entry.symbol);
      const old = this.directory.get(key);
      // A ticker that has passed to another company keeps nothing of the first.
      const isSame = old && (old.cik ?? entry.cik) === (entry.cik ?? old.cik);
      // An exchange's name is the better written, and tells classes apart.
      const name = old?.listedAs && !entry.listedAs && { name: old.name };
      this.directory.set(key, isSame ? { ...old, ...entry, ...name } : entry);
    }
    for (const filer of part.filers ?? []) {
      const old = this.filers.get(filer.cik);
      this.filers.set(filer.cik, old ? mergeFilers(old, filer) : filer);
    }
    for (const [country, rate] of part.withholding ?? []) {
      const before = this.withholding.get(country) ?? rate;
      if (before !== rate)
        this.conflicts.add(country, 'withholding', `the withholding rate was ${before} and is now ${rate}`);
      this.withholding.set(country, rate);
    }
    for (const subject of ['fx', 'rates', 'factors'] as const) {
      for (const [name, incoming] of part[subject] ?? []) {
        const old = this.series[subject].get(name);
        const { series, difference } = old ? spliceRates(old, incoming) : { series: incoming };
        // Factors' histories are revised with every release.
        if (difference && subject !== 'factors')
          this.conflicts.add(name, subject, difference.message, difference.count);
        this.series[subject].set(name, series);
      }
    }
    return this;
  }

  build(): MarketData {
    return {
      securities: [...this.securities.values()],
      prices: this.prices,
      // An origin may have come without its value.
      facts: [...this.facts.values()].filter(
        ({ values, origins }) => !origins || Object.keys(values).length > 0,
      ),
      actions: [...this.actions.values()].flat(),
      withholding: this.withholding,
      members: [...this.members.values()],
      texts: [...this.texts.values()],
      fundHoldings: this.funds.rows(),
      segments: this.segments.rows(),
      directory: [...this.directory.values()],
      filers: [...this.filers.values()],
      ...this.series,
    };
  }

  private respelt<T extends { readonly symbol: string }>(item: T): T {
    const symbol = this.spell(item.symbol);
    return symbol === item.symbol ? item : { ...item, symbol };
  }

  private addPrices(
    symbol: string,
    incoming: PriceSeries,
    stated: PriceBasis | undefined,
    part: Partial<MarketData>,
  ): void {
    const old = this.prices.get(symbol);
    if (!old) {
      this.prices.set(symbol, incoming);
      return;
    }
    const oldBasis = this.securities.get(symbol)?.priceBasis ?? 'traded';
    // Closes that state no basis are as traded, unless they plainly continue the older ones.
    const continues =
      !stated && oldBasis !== 'traded' && splicePrices(old, oldBasis, incoming, oldBasis).fits;
    const basis = stated ?? (continues ? oldBasis : 'traded');
    const convertible = basis !== oldBasis && basis !== 'total_return' && oldBasis !== 'total_return';
    const older = convertible
      ? rebased(old, this.splitsOf(symbol, basis === 'traded' ? [] : part.actions), basis)
      : old;
    const { series, difference, restated } = splicePrices(older, oldBasis, incoming, basis);
    if (!stated && basis !== oldBasis) this.addSecurity({ symbol, priceBasis: basis });
    this.prices.set(symbol, series);
    if (difference) this.conflicts.add(symbol, 'prices', difference.message, difference.count);
    if (!restated) return;
    const restate = (action: CorporateAction): CorporateAction =>
      action.amountBasis && action.amount
        ? {
            ...action,
            amount: action.amount * restated,
            ...(action.capitalGain && { capitalGain: action.capitalGain * restated }),
          }
        : action;
    this.actions.set(symbol, this.actions.get(symbol)?.map(restate) ?? []);
  }

  private splitsOf(symbol: string, incoming: readonly CorporateAction[] = []): Map<Day, number> {
    const own = [
      ...(this.actions.get(symbol) ?? []),
      ...incoming.filter((action) => this.spell(action.symbol) === symbol),
    ];
    return new Map(
      own.flatMap((action) => (splitFactor(action) === 1 ? [] : [[action.day, splitFactor(action)]])),
    );
  }

  private addSecurity(record: SecurityRecord): void {
    const old = this.securities.get(record.symbol);
    const given = Object.entries(record).filter(([, value]) => value !== undefined);
    for (const [field, value] of old ? given : []) {
      const before = old?.[field as keyof SecurityRecord] ?? value;
      const name = field.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
      const change = field === 'description' ? 'is replaced' : `was "${before}" and is now "${value}"`;
      if (before !== value) this.conflicts.add(record.symbol, 'security', `the ${name} ${change}`);
    }
    this.securities.set(record.symbol, old ? { ...old, ...Object.fromEntries(given) } : record);
  }

  private addFacts(row: FactRow): void {
    const key = `${row.day} ${row.symbol}`;
    const old = this.facts.get(key);
    for (const [name, before] of Object.entries(old?.values ?? {})) {
      const value = row.values[name] ?? before;
      if (value !== before)
        this.conflicts.add(
          row.symbol,
          'facts',
          `${name} on ${isoDate(row.day)} was ${before} and is now ${value}`,
        );
    }
    this.facts.set(key, old ? mergeFactRows(old, row) : row);
  }

  private addActions(actions: readonly CorporateAction[]): void {
    const bySymbol = new Map<string, CorporateAction[]>();
    for (const each of actions) {
      const action = this.respelt(
        each.otherSymbol ? { ...each, otherSymbol: this.spell(each.otherSymbol) } : each,
      );
      const own = bySymbol.get(action.symbol) ?? [];
      own.push(action);
      bySymbol.set(action.symbol, own);
    }
    for (const [symbol, incoming] of bySymbol) {
      const old = this.actions.get(symbol);
      const report = (message: string): void => this.conflicts.add(symbol, 'actions', message);
      this.actions.set(symbol, old ? mergeActions(old, incoming, report) : incoming);
    }
  }
}
