/** Stands for cash among a fund's holdings and an account's. */
export const CASH_SYMBOL = '$CASH';
