import { describe, expect, it } from 'vitest';
import { isoDate } from '../../../src/engine/calendar/day';
import { actions, basisOf, closes, read, topics } from './read';

const ACME = '2024-01-16 101.5, 2024-01-17 102.25';
const BOLT = '2024-01-16 20.1, 2024-01-17 19.9';

describe('one security', () => {
  it.each([
    [
      'The Wall Street Journal',
      'ACME HistoricalPrices.csv',
      `Date, Open, High, Low, Close, Volume
      01/17/24, 101.00, 103.00, 100.00, 102.25, 1200
      01/16/24, 100.00, 102.00, 99.00, 101.50, 1100`,
    ],
    [
      'Bloomberg',
      'grid1.csv',
      `Security,ACME US Equity
      Start Date,1/16/2024 0:00
      End Date,1/17/2024 0:00
      Period,D
      Currency,USD

      Date,PX_LAST,PX_VOLUME
      1/17/2024,102.25,1200
      1/16/2024,101.5,1100`,
    ],
    [
      'a Bloomberg formula',
      'Book1.csv',
      `,ACME US Equity,
      ,Last Price,Volume
      Dates,PX_LAST,PX_VOLUME
      1/15/2024,#N/A N/A,#N/A N/A
      1/16/2024,101.5,1100
      1/17/2024,102.25,1200`,
    ],
    [
      'LSEG Workspace',
      'Price History_20240118_0930.csv',
      `Acme Corp | Price History,,,,,,,
      ACME,,,,,,,
      Interval: Daily,,,,,,,
      History Period: 16-Jan-2024 - 17-Jan-2024,,,,,,,
      ,,,,,,,
      VAP: Total,,,,,,,
      Price,Volume,%Volume,,,,,
      100.00 - 103.00,"2,300",100.00%,,,,,
      ,,,,,,,
      ACME Statistics,,,,,,,
      High,103.00,17-Jan-2024,,Max,"1,200",17-Jan-2024,
      Low,99.00,16-Jan-2024,,Min,"1,100",16-Jan-2024,
      ,,,,,,,
      Exchange Date,Close,Net,%Chg,Open,Low,High,Volume
      17-Jan-2024,102.25,+0.75,+0.74%,101.00,100.00,103.00,"1,200"
      16-Jan-2024,101.50,-0.50,-0.49%,100.00,99.00,102.00,"1,100"`,
    ],
    [
      'Barchart',
      'acme_price-history-01-18-2024.csv',
      `Time,Open,High,Low,Last,Change,%Chg,Volume
      01/17/2024,101,103,100,102.25,0.75,+0.74%,1200
      01/16/2024,100,102,99,101.5,-0.5,-0.49%,1100
      "Downloaded from a website as of 01-18-2024 09:30am CST"`,
    ],
    [
      'TradingView',
      'NASDAQ_ACME, 1D.csv',
      `time,open,high,low,close,Volume,Volume MA
      1705415400,100,102,99,101.5,1100,NaN
      1705501800,101,103,100,102.25,1200,NaN`,
    ],
    [
      'quantmod',
      'out.csv',
      `"","ACME.Open","ACME.High","ACME.Low","ACME.Close","ACME.Volume","ACME.Adjusted"
      "2024-01-16",100,102,99,101.5,1100,101.5
      "2024-01-17",101,103,100,102.25,1200,102.25`,
    ],
    [
      'pandas with a row number',
      'acme.csv',
      `,Date,Open,Close
      0,2024-01-16,100,101.5
      1,2024-01-17,101,102.25`,
    ],
    [
      'a German site',
      'ACME.csv',
      `Datum;Erster;Hoch;Tief;Schlusskurs;Stuecke;Volumen
      17.01.2024;101,00;103,00;100,00;102,25;1.200;122.700
      16.01.2024;100,00;102,00;99,00;101,50;1.100;111.650`,
    ],
    [
      'a German bank',
      'ACME.csv',
      `Datum;Eröffnung;Schlusskurs;Umsatz Stück
      17.01.2024;101,00;102,25;1.200
      16.01.2024;100,00;101,50;1.100`,
    ],
    [
      'a French site',
      'ACME.txt',
      `date\touv\thaut\tbas\tclot\tvol\tdevise\t
      16/01/2024 00:00\t100\t102\t99\t101.5\t1100\tEUR\t
      17/01/2024 00:00\t101\t103\t100\t102.25\t1200\tEUR\t`,
    ],
    [
      'French words and spaces',
      'ACME.csv',
      `Date;Ouverture;Clôture;Volume
      16 janv. 2024;100,00 €;101,50 €;1 100
      17 janv. 2024;101,00 €;102,25 €;1 200`,
    ],
    [
      'an Italian sheet',
      'ACME.csv',
      `Data;Apertura;Chiusura
      16 gen 2024;100;101,5
      17 gen 2024;101;102,25`,
    ],
    [
      'a Nordic exchange',
      'ACME-2024-01-16-2024-01-17.csv',
      `sep=;
      Date;Bid;Ask;Opening price;High price;Low price;Closing price;Average price;Total volume;Turnover;Trades;
      2024-01-17;102,2;102,3;101;103;100;102,25;102,01;1200;122700;12;
      2024-01-16;101,4;101,6;100;102;99;101,50;101,02;1100;111650;11;`,
    ],
    [
      'a fund company',
      'nav.csv',
      `Fund Name:,Acme Fund
      Ticker Symbol:,ACME

      Date,NAV,Shares Outstanding,Total Net Assets
      17-Jan-2024,102.25,5000,511250
      16-Jan-2024,101.5,5000,507500`,
    ],
    [
      'columns lined up with spaces',
      'ACME.txt',
      `Date         Close    Volume
      2024-01-16   101.50     1100
      2024-01-17   102.25     1200`,
    ],
    [
      'a Markdown table',
      'ACME.csv',
      `| Date | Close |
      |---|---|
      | 2024-01-16 | 101.5 |
      | 2024-01-17 | 102.25 |`,
    ],
    [
      'lines saved as one cell each',
      'ACME.csv',
      `"Date,Close"
      "2024-01-16,101.5"
      "2024-01-17,102.25"`,
    ],
    ['serial numbers for dates', 'ACME.csv', 'Date,Close\n45307,101.5\n45308,102.25'],
    ['numbered headers', 'ACME.csv', 'date,1. open,4. close\n2024-01-16,1,101.5\n2024-01-17,1,102.25'],
    ['a market segment', 'ACME.csv', 'Date,Series,Close\n16-Jan-2024,EQ,101.5\n17-Jan-2024,EQ,102.25'],
    [
      'times with points',
      'ACME.csv',
      'Date,Close\n16/01/2024 16.00.00,"101,5"\n17/01/2024 16.00.00,"102,25"',
    ],
    ['no header', 'ACME.csv', '2024-01-16,101.5\n2024-01-17,102.25'],
    ['a row of units', 'ACME.csv', 'Date,Close,Volume\n,USD,shares\n2024-01-16,101.5,1\n2024-01-17,102.25,2'],
    [
      'a header on two rows',
      'ACME.csv',
      'Trade,Opening,Closing\nDate,Price,Price\n2024-01-16,1,101.5\n2024-01-17,2,102.25',
    ],
    [
      'summary rows',
      'ACME.csv',
      'Date,Close,Volume\n2024-01-16,101.5,1\n2024-01-17,102.25,2\nAverage,101.9,1.5\nTotal,,3',
    ],
    ['the ticker as the folder', 'ACME/prices.csv', 'Date,Close\n2024-01-16,101.5\n2024-01-17,102.25'],
    ['the ticker as the header', 'Book1.csv', 'Date,ACME\n2024-01-16,101.5\n2024-01-17,102.25'],
    [
      'the ticker in a title',
      'export.csv',
      'Acme Corp. (ACME)\n\nDate,Close\n2024-01-16,101.5\n2024-01-17,102.25',
    ],
  ])('reads %s', async (_, name, file) => {
    expect(closes((await read({ [name]: file })).data)).toEqual({ ACME });
  });

  it('reads a pasted Yahoo page, with its rows of dividends and splits', async () => {
    const { data } = await read({
      ACME: `Date\tOpen\tHigh\tLow\tClose Close price adjusted for splits.\tAdj Close Adjusted close price adjusted for splits and dividend and/or capital gain distributions.\tVolume
        Jan 17, 2024\t101.00\t103.00\t100.00\t102.25\t102.25\t1,200
        Jan 17, 2024\t0.25 Dividend
        Jan 16, 2024\t2:1 Stock Splits
        Jan 16, 2024\t100.00\t102.00\t99.00\t101.50\t101.25\t1,100`,
    });
    expect(closes(data)).toEqual({ ACME });
    expect(actions(data)).toEqual([
      '2024-01-16 ACME split 2',
      '2024-01-17 ACME dividend 0.25 split_adjusted',
    ]);
  });

  it('names a table with no ticker after its file, and asks', async () => {
    const reading = await read({
      'HistoricalPrices.csv': 'Date,Close/Last\n01/16/2024,$101.50\n01/17/2024,$102.25',
    });
    expect(closes(reading.data)).toEqual({ HISTORICALPRICES: ACME });
    expect(topics(reading)).toEqual(['symbol']);
  });
});

describe('several securities', () => {
  it.each([
    [
      'yfinance by field',
      `Price,Close,Close,High,High,Volume,Volume
      Ticker,ACME,BOLT,ACME,BOLT,ACME,BOLT
      Date,,,,,,
      2024-01-16,101.5,20.1,102,21,1100,50
      2024-01-17,102.25,19.9,103,21,1200,60`,
    ],
    [
      'yfinance by ticker',
      `Ticker,ACME,ACME,ACME,BOLT,BOLT,BOLT
      Price,High,Close,Volume,High,Close,Volume
      Date,,,,,,
      2024-01-16,102,101.5,1100,21,20.1,50
      2024-01-17,103,102.25,1200,21,19.9,60`,
    ],
    [
      'older yfinance',
      `,Adj Close,Adj Close,Close,Close
      ,ACME,BOLT,ACME,BOLT
      Date,,,,
      2024-01-16,101.5,20.1,101.5,20.1
      2024-01-17,102.25,19.9,102.25,19.9`,
    ],
    [
      'merged cells over fields',
      `,ACME US Equity,,BOLT US Equity,
      Dates,PX_LAST,PX_VOLUME,PX_LAST,PX_VOLUME
      1/16/2024,101.5,1100,20.1,50
      1/17/2024,102.25,1200,19.9,60`,
    ],
    [
      'blocks with their own dates',
      `ACME US Equity,,,BOLT US Equity,
      Date,PX_LAST,,Date,PX_LAST
      1/17/2024,102.25,,1/16/2024,20.1
      1/16/2024,101.5,,1/17/2024,19.9`,
    ],
    [
      'fields under tickers',
      `Timestamp,ACME,BOLT
      ,Trade Close,Trade Close
      2024-01-16,101.5,20.1
      2024-01-17,102.25,19.9`,
    ],
    [
      'Datastream',
      `Name,ACME CORP,BOLT INC
      Code,@ACME(P),U:BOLT(P)
      CURRENCY,U$,U$
      16/01/2024,101.5,20.1
      17/01/2024,102.25,19.9`,
    ],
    [
      'tickers joined to fields',
      `Date,Close_ACME,Close_BOLT,Volume_ACME,Volume_BOLT
      2024-01-16,101.5,20.1,1100,50
      2024-01-17,102.25,19.9,1200,60`,
    ],
    ['a wide table with no word over its dates', ',ACME,BOLT\n2024-01-16,101.5,20.1\n2024-01-17,102.25,19.9'],
    [
      'fields in brackets',
      'Date,ACME (TRDPRC_1),BOLT (TRDPRC_1)\n2024-01-16,101.5,20.1\n2024-01-17,102.25,19.9',
    ],
    ['tickers in brackets', 'Date,Close (ACME),Close (BOLT)\n2024-01-16,101.5,20.1\n2024-01-17,102.25,19.9'],
    ['a wide table in small letters', 'date;acme;bolt\n16.01.2024;101,5;20,1\n17.01.2024;102,25;19,9'],
    [
      'dates along the top',
      'Ticker,Name,2024-01-16,2024-01-17\nACME,Acme Corp,101.5,102.25\nBOLT,Bolt Inc,20.1,19.9',
    ],
    [
      'the ticker under "Name"',
      `date,open,high,low,close,volume,Name
      2024-01-16,1,1,1,101.5,1,ACME
      2024-01-17,1,1,1,102.25,1,ACME
      2024-01-16,1,1,1,20.1,1,BOLT
      2024-01-17,1,1,1,19.9,1,BOLT`,
    ],
    [
      'LSEG in long form',
      `Instrument,Date,Price Close,Volume
      ACME,2024-01-16T00:00:00Z,101.5,1
      BOLT,2024-01-16T00:00:00Z,20.1,1
      ACME,2024-01-17T00:00:00Z,102.25,1
      BOLT,2024-01-17T00:00:00Z,19.9,1`,
    ],
    [
      'a table for each, under its ticker',
      `ACME
      Date,Close
      2024-01-16,101.5
      2024-01-17,102.25

      BOLT
      Date,Close
      2024-01-16,20.1
      2024-01-17,19.9`,
    ],
    [
      'files joined end to end',
      `date,symbol,close
      2024-01-16,ACME,101.5
      2024-01-16,BOLT,20.1
      date,symbol,close
      2024-01-17,ACME,102.25
      2024-01-17,BOLT,19.9`,
    ],
  ])('reads %s', async (_, file) => {
    expect(closes((await read({ 'Q1 test.csv': file })).data)).toEqual({ ACME, BOLT });
  });

  it('takes tickers that are also header words as tickers', async () => {
    const wide = await read({
      'a.csv': 'Date,ACME,LOW,COST,NAV,BOLT,OPEN,DAY,DIV\n2024-01-16,1,2,3,4,5,6,7,8',
    });
    expect([...wide.data.prices.keys()]).toEqual([
      'ACME',
      'LOW',
      'COST',
      'NAV',
      'BOLT',
      'OPEN',
      'DAY',
      'DIV',
    ]);
    const rows = await read({
      'a.csv': 'Price,Close,Close,Low,Low\nTicker,COST,LOW,COST,LOW\nDate,,,,\n2024-01-16,5,6,1,2',
    });
    expect(closes(rows.data)).toEqual({ COST: '2024-01-16 5', LOW: '2024-01-16 6' });
  });

  it('takes numbers as tickers where a market has them', async () => {
    const long = await read({
      'a.csv': 'Date,Code,Open,Close\n2024-01-16,7203,1,2500\n2024-01-16,0700,1,300',
    });
    expect(closes(long.data)).toEqual({ 7203: '2024-01-16 2500', '0700': '2024-01-16 300' });
  });

  it('keeps a longer block going after a shorter one has ended', async () => {
    const { data } = await read({
      'a.csv': 'Date,ACME,Date,BOLT\n2024-01-16,101.5,2024-01-16,20.1\n,,2024-01-17,19.9',
    });
    expect(closes(data)).toEqual({ ACME: '2024-01-16 101.5', BOLT });
  });

  it('reads CRSP: midpoints, a change of ticker, a reused ticker, splits and shares', async () => {
    const { data } = await read({
      'crsp.csv': `PERMNO,date,TICKER,COMNAM,DIVAMT,PRC,VOL,RET,SHROUT,CFACPR
        10001,20240116,OLD,ACME CORP,,100,500,C,2000,2
        10001,20240117,ACME,ACME CORP,0.5,-99.5,-99,0,2000,2
        10001,20240118,ACME,ACME CORP,,50,900,0.005025,4000,1
        10002,20240116,TWO,TWO INC,,10,1,0,1,1
        10003,20240116,TWO,TWO INC,,0,1,B,1,1
        10003,20240117,TWO,TWO INC,,30,1,C,1,1`,
    });
    expect(closes(data)).toEqual({
      ACME: '2024-01-16 100, 2024-01-17 99.5, 2024-01-18 50',
      TWO_10002: '2024-01-16 10',
      TWO_10003: '2024-01-17 30',
    });
    expect(actions(data)).toEqual(['2024-01-17 ACME dividend 0.5', '2024-01-18 ACME split 2']);
    expect(basisOf(data, 'ACME')).toBe('traded');
    const shares = data.facts.filter(({ symbol }) => symbol === 'ACME');
    expect(shares.map(({ day, values }) => [isoDate(day), values.shares_outstanding])).toEqual([
      ['2024-01-16', 2_000_000],
      ['2024-01-18', 4_000_000],
    ]);
  });

  it("finds CRSP's dividends and splits in its returns", async () => {
    const { data } = await read({
      'crsp.csv': `PERMNO,date,PRC,RET
        10001,2024-01-16,100,0.01
        10001,2024-01-17,99,0.000000
        10001,2024-01-18,49.5,0.000000`,
    });
    expect(actions(data)).toEqual(['2024-01-17 10001 dividend 1', '2024-01-18 10001 split 2']);
  });

  it('reads Compustat, whose key is not its ticker', async () => {
    const { data } = await read({
      'funda.csv': `gvkey,iid,datadate,tic,conm,curcdd,ajexdi,cshoc,cshtrd,prccd
        001690,01,20240116,ACME,ACME CORP,USD,1,5000,1100,101.5
        001690,01,20240117,ACME,ACME CORP,USD,1,5000,1200,102.25`,
    });
    expect(closes(data)).toEqual({ ACME });
    expect(data.securities).toEqual([
      { symbol: 'ACME', name: 'ACME CORP', currency: 'USD', priceBasis: 'traded' },
    ]);
  });
});

describe('dividends and splits', () => {
  it.each([
    [
      'Nasdaq',
      'ACME dividend history.csv',
      `Ex/EFF Date,Type,Cash Amount,Declaration Date,Record Date,Payment Date
      02/09/2024,Cash,$0.24,02/01/2024,02/12/2024,02/15/2024`,
      ['2024-02-09 ACME dividend 0.24'],
    ],
    [
      'Bloomberg',
      'ACME.csv',
      `Declared Date,Ex-Date,Record Date,Payable Date,Dividend Amount,Dividend Frequency,Dividend Type
      2/1/2024,2/19/2024,2/20/2024,2/25/2024,0.24,Quarter,Regular Cash
      2/1/2024,3/19/2024,3/20/2024,3/25/2024,3,None,Special Cash
      2/1/2024,4/19/2024,4/20/2024,4/25/2024,4,None,Stock Split`,
      ['2024-02-19 ACME dividend 0.24', '2024-03-19 ACME special_dividend 3', '2024-04-19 ACME split 4'],
    ],
    [
      'a long list',
      'list.csv',
      'ticker,ex_dividend_date,pay_date,cash_amount,currency\nACME,2024-02-09,2024-02-15,0.24,USD',
      ['2024-02-09 ACME dividend 0.24'],
    ],
    [
      'amounts in a file named for dividends',
      'dividends.csv',
      'date,symbol,amount\n2024-02-09,ACME,0.24',
      ['2024-02-09 ACME dividend 0.24'],
    ],
    [
      'a row given twice',
      'ACME.csv',
      'Date,Dividend\n2024-02-09,0.24\n2024-02-09,0.24',
      ['2024-02-09 ACME dividend 0.24'],
    ],
    [
      'from and to',
      'list.csv',
      'ticker,execution_date,split_from,split_to\nACME,2024-02-09,10,1',
      ['2024-02-09 ACME split 0.1'],
    ],
    [
      'ratios in words',
      'ACME splits.csv',
      'Date,Ratio\n2024-02-09,3 for 2\n2024-03-11,1-for-10',
      ['2024-02-09 ACME split 1.5', '2024-03-11 ACME split 0.1'],
    ],
    [
      'both in one table',
      'ACME_actions.csv',
      'Date,Dividends,Stock Splits\n2024-02-09,0.24,0.0\n2024-03-11,0.0,4.0',
      ['2024-02-09 ACME dividend 0.24 split_adjusted', '2024-03-11 ACME split 4'],
    ],
    [
      'a wide table',
      'dividends.csv',
      'Date,ACME,BOLT\n2024-02-09,0.24,\n2024-03-11,0,0.1',
      ['2024-02-09 ACME dividend 0.24', '2024-03-11 BOLT dividend 0.1'],
    ],
  ])('reads %s', async (_, name, file, expected) => {
    const { data } = await read({ [name]: file });
    expect(actions(data)).toEqual(expected);
    expect(data.prices.size).toBe(0);
  });
});

describe('exchange and interest rates', () => {
  it.each([
    [
      'EURUSD=X.csv',
      'Date,Open,High,Low,Close,Adj Close,Volume\n2024-01-16,1,1,1,1.25,1.25,0',
      { EUR: 1.25 },
    ],
    ['JPY=X.csv', 'Date,Open,High,Low,Close,Adj Close,Volume\n2024-01-16,1,1,1,125,125,0', { JPY: 0.008 }],
    ['USD_CHF Historical Data.csv', 'Date,Price,Open\n01/16/2024,0.8000,1', { CHF: 1.25 }],
    ['fred.csv', 'DATE,DEXJPUS,DEXUSUK\n2024-01-16,125,1.25', { JPY: 0.008, GBP: 1.25 }],
    ['pairs.csv', 'date,pair,rate\n2024-01-16,EUR/USD,1.25\n2024-01-16,EUR/GBP,0.5', { EUR: 1.25, GBP: 2.5 }],
    [
      'legs.csv',
      'date,base,quote,rate\n2024-01-16,USD,CAD,1.25\n2024-01-16,EUR,USD,1.1',
      { CAD: 0.8, EUR: 1.1 },
    ],
    ['ecb.csv', 'Date,USD,JPY,CYP,GBP,\n2024-01-16,1.25,125,N/A,0.5,', { EUR: 1.25, JPY: 0.01, GBP: 2.5 }],
    [
      'boc.csv',
      '"OBSERVATIONS"\n"date","FXUSDCAD","FXEURCAD"\n"2024-01-16","1.25","1.5"',
      { CAD: 0.8, EUR: 1.5 * 0.8 },
    ],
    [
      'portal.csv',
      'DATE,TIME PERIOD,US dollar/Euro (EXR.D.USD.EUR.SP00.A)\n2024-01-16,16 Jan 2024,1.25',
      { EUR: 1.25 },
    ],
    ['any case.csv', 'date,currency,usd_per_unit\n2024-01-16,eur,1.25\n2024-01-17,EUR,1.5', { EUR: 1.25 }],
    ['per dollar.csv', 'date,currency,units_per_usd\n2024-01-16,EUR,0.8', { EUR: 1.25 }],
    ['by size.csv', 'date,currency,rate\n2024-01-16,JPY,125\n2024-01-16,EUR,0.8', { JPY: 0.008, EUR: 1.25 }],
  ])('reads %s', async (name, file, expected) => {
    const { data } = await read({ [name]: file });
    expect(Object.fromEntries([...data.fx].map(([code, { values }]) => [code, values[0]]))).toEqual(expected);
    expect(data.prices.size).toBe(0);
  });

  it('refuses rates that could be either way round, until it is told', async () => {
    const files = { 'fx.csv': 'date,currency,rate\n2024-01-16,CHF,0.8' };
    await expect(read(files)).rejects.toThrow(/which way round/);
    const { data } = await read(files, { defaults: { fxQuote: 'units_per_usd' } });
    expect([...data.fx.get('CHF')!.values]).toEqual([1.25]);
  });

  it('refuses a table in which some rates are per dollar and others in dollars', async () => {
    await expect(read({ 'fx.csv': 'Date,GBP,JPY\n2024-01-16,1.25,125' })).rejects.toThrow(/which way round/);
  });

  it('says so when a cross rate has no dollar rate to go through', async () => {
    const { warnings } = await read({ 'EURGBP.csv': 'Date,Close\n2024-01-16,0.85' });
    expect(warnings).toEqual([expect.stringContaining('EUR/GBP is left out')]);
  });

  it('stores interest rates as fractions, negative ones too', async () => {
    const { data } = await read({ 'DTB3.csv': 'DATE,DTB3\n2024-01-16,5.25\n2024-01-17,-0.01' });
    expect([...data.rates.get('DTB3')!.values]).toEqual([0.0525, -0.0001]);
  });
});
