import { IMPORT_USAGE } from './importFlags';

export const USAGE = `Usage:
  indexwright [--port N]
      Serve the app on localhost.
  indexwright calc RULEBOOK DATA... [--from DATE] [--to DATE] [--decimals N] [--out DIR]
      Calculate an index. RULEBOOK is a preset's id or a JSON file.
  indexwright convert FILE... [--out DIR]
      Write any importable file in the native layout.
  indexwright rulebook PRESET
      Print a preset as JSON.
  indexwright trades HOLDINGS TARGET [--cash N] [--fee N] [--min-trade N] [--buy-only] [--fractional] [--account NAME]
      Print the trades that bring an account to a target.

${IMPORT_USAGE}`;
