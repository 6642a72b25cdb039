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
  // Keeping only drops proposals. What someone hid all the same has to go.
  kept: () => numbered,
};
