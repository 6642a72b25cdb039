import type { StrategyId } from '@/lib/model/scheme';
import { deleted } from './deleted';
import { generalised } from './generalised';
import { invented } from './invented';
import { letter } from './letter';
import { numbered } from './numbered';
import { placeholder } from './placeholder';
import type { StrategyFactory } from './strategy';

export const STRATEGY_FACTORIES: Record<StrategyId, StrategyFactory> = {
  numbered: () => numbered,
  letter,
  invented,
  generalised,
  placeholder,
  deleted: () => deleted,
  // `kept` only stops proposals. What a person hides all the same must be replaced, and gets a
  // number.
  kept: () => numbered,
};
