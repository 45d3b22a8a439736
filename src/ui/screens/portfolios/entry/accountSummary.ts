import type { Account } from '../../../../engine/portfolio/account/portfolio';
import { plural } from '../../../kit/format/number';
import { formatAmount } from '../money';

export function accountSummary({ holdings, cash }: Account): string {
  const shares = holdings.filter(({ kind }) => kind === 'security').length;
  const others = holdings.length > shares ? `, ${plural(holdings.length - shares, 'other holding')}` : '';
  return `${plural(shares, 'security', 'securities')}${others} and ${formatAmount(cash)} in cash`;
}
