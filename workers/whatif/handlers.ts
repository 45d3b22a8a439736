import { InputError } from '../../src/engine/InputError';
import type { RuleBook, Variant } from '../../src/engine/rules/ruleBook';
import { choicesOf, type Choices } from '../../src/engine/scenario/choicesOf';
import { runScenario } from '../../src/engine/scenario/runScenario';
import { runTrial, type Trial, type TrialResult } from '../../src/engine/scenario/runTrial';
import type { ScenarioChanges } from '../../src/engine/scenario/scenario';
import { whatIf, type WhatIf } from '../../src/engine/scenario/whatIf';
import { proxyFor } from '../benchmarks/savedBenchmark';
import { recordOf, runOf } from '../runtime/session';

export const whatIfHandlers = {
  whatIfChoices: async (indexId: string): Promise<Choices> => choicesOf(await runOf(indexId)),

  /** A scenario that cannot be run gives the reason, with the index unchanged so that it is still drawn. */
  async whatIf(
    indexId: string,
    overlay: ScenarioChanges,
    variant?: Variant,
  ): Promise<WhatIf & { refusal?: string }> {
    const original = await runOf(indexId);
    const { advisoryFee } = recordOf('indices', indexId);
    try {
      return whatIf(original, overlay, variant, await proxyFor(indexId, overlay), advisoryFee);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...whatIf(original, {}, variant), refusal: error.message };
    }
  },

  scenarioRuleBook: async (indexId: string, overlay: ScenarioChanges): Promise<RuleBook> =>
    runScenario(await runOf(indexId), overlay, await proxyFor(indexId, overlay)).run.book,

  runTrial: async (indexId: string, trial: Trial, variant?: Variant): Promise<TrialResult> =>
    runTrial(
      await runOf(indexId),
      trial,
      variant,
      await proxyFor(indexId, 'overlay' in trial ? trial.overlay : {}),
      recordOf('indices', indexId).advisoryFee,
    ),
};
