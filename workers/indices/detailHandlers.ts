import type { Day } from '../../src/engine/calendar/day';
import type { LedgerFilter, LedgerLine } from '../../src/engine/index/results/ledgerOf';
import { ledgerLines } from '../../src/engine/model/modelLedger';
import type { Variant } from '../../src/engine/rules/ruleBook';
import { factorHandlers } from '../factors/handlers';
import { runOf } from '../runtime/session';
import { auditView, type AuditView } from './auditView';
import { holdingsView, type HoldingsView } from './holdingsView';
import { overlayView, type OverlayView } from './overlayView';
import { resultTable, RESULTS, type ResultName } from './resultTable';
import {
  reviewRow,
  reviewView,
  securityTrace,
  type ReviewKey,
  type ReviewRow,
  type ReviewView,
  type SecurityTrace,
} from './reviewView';
import { fileHandlers } from '../files/handlers';

/** The tabs after the first, which the first screen does not wait for. */
export const indexDetailHandlers = {
  ...factorHandlers,

  async indexHoldings(indexId: string, day: Day): Promise<HoldingsView> {
    return holdingsView(await runOf(indexId), day);
  },

  async indexOverlay(indexId: string, variant: Variant): Promise<OverlayView> {
    return overlayView(await runOf(indexId), variant);
  },

  async indexLedger(indexId: string, filter: LedgerFilter): Promise<LedgerLine[]> {
    return ledgerLines(await runOf(indexId), filter);
  },

  async indexAudit(indexId: string, day: Day, variant: Variant): Promise<AuditView> {
    return auditView(await runOf(indexId), day, variant);
  },

  async indexReviews(indexId: string): Promise<ReviewRow[]> {
    const run = await runOf(indexId);
    return run.reviews.map((review) => reviewRow(run, review));
  },

  async indexReview(indexId: string, key: ReviewKey): Promise<ReviewView> {
    return reviewView(await runOf(indexId), key);
  },

  async indexSecurityTrace(indexId: string, key: ReviewKey, symbol: string): Promise<SecurityTrace> {
    return securityTrace(await runOf(indexId), key, symbol);
  },

  async indexResultCsv(indexId: string, name: ResultName): Promise<Blob> {
    return fileHandlers.tableFile(resultTable(await runOf(indexId), name), 'csv');
  },

  async indexWorkbook(indexId: string): Promise<Blob> {
    const run = await runOf(indexId);
    return fileHandlers.workbookFile(RESULTS.map((name) => resultTable(run, name, true)));
  },
};
