import type { Rebalancing } from '../../../engine/model/model';
import type { Option } from '../../kit/controls/field';

export const REBALANCING_OPTIONS: readonly Option<Rebalancing>[] = [
  { value: 'monthly', label: 'Monthly' },
  { value: 'quarterly', label: 'Quarterly' },
  { value: 'yearly', label: 'Yearly' },
  { value: 'band', label: 'On a band' },
  { value: 'never', label: 'Never' },
];
