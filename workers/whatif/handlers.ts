import { InputError } from '../../src/engine/InputError';
import type { Variant } from '../../src/engine/rules/ruleBook';
import { choicesOf, type Choices } from '../../src/engine/scenario/choicesOf';
import { runTrial, type Trial, type TrialResult } from '../../src/engine/scenario/runTrial';
import type { ScenarioChanges } from '../../src/engine/scenario/scenario';
import { whatIf, type WhatIf } from '../../src/engine/scenario/whatIf';
import { savedProxy } from '../benchmarks/savedBenchmark';
import { runOf } from '../runtime/session';

export const whatIfHandlers = {
  whatIfChoices: async (indexId: string): Promise<Choices> => choicesOf(await runOf(indexId)),

  /** A scenario that cannot be run gives the reason, with the index unchanged so that it is still drawn. */
  async whatIf(
    indexId: string,
    overlay: ScenarioChanges,
    variant?: Variant,
  ): Promise<WhatIf & { refusal?: string }> {
    const original = await runOf(indexId);
    try {
      return whatIf(original, overlay, variant, await savedProxy(indexId));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...whatIf(original, {}, variant), refusal: error.message };
    }
  },

  runTrial: async (indexId: string, trial: Trial, variant?: Variant): Promise<TrialResult> =>
    runTrial(await runOf(indexId), trial, variant, await savedProxy(indexId)),
};
