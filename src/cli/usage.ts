import { IMPORT_USAGE } from './importFlags';

export const USAGE = `Usage:
  indexwright [--port N]
      Serve the app on localhost.
  indexwright calc RULEBOOK DATA... [--from DATE] [--to DATE] [--decimals N] [--out DIR]
       [--fund NAME] [--advisory-fee R]
      Calculate an index. RULEBOOK is a preset's id or a JSON file.
  indexwright calc MODEL DATA... [--rebalance monthly|quarterly|yearly|never] [--band R] [--stand-in TICKER=OTHER]
      Calculate a model: a table of tickers and weights, or text such as "VTI 60%, BND 35%, Cash 5%".
  indexwright convert FILE... [--out DIR]
      Write any importable file in the native layout.
  indexwright rulebook PRESET
      Print a preset as JSON.
  indexwright trades HOLDINGS TARGET [--cash N] [--fee N] [--min-trade N] [--buy-only] [--fractional] [--account NAME]
       [--as-of DATE] [--data PATH] [--aim drift|tracking] [--gains-budget N] [--max-names N] [--harvest]
       [--account-type taxable|deferred] [--short-rate R] [--long-rate R] [--out DIR]
      Print the trades that bring an account to a target.
  indexwright --version
      Print the version.

${IMPORT_USAGE}`;
