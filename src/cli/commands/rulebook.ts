import { InputError } from '../../engine/InputError';
import { ALL_PRESET_IDS, preset } from '../../engine/rules/presets';

export function run(args: string[]): void {
  if (args.length !== 1) throw new InputError(`rulebook takes one preset: ${ALL_PRESET_IDS.join(', ')}.`);
  console.log(JSON.stringify(preset(args[0]), null, 2));
}
