// A process of its own, because peak memory can only rise. It prints what one size adds to an idle process.
import { calculateIndex } from '../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../src/engine/data/market/buildMarket';
import { SIZES, benchData, cappedBook } from './benchData';

const idle = process.memoryUsage.rss();
calculateIndex(buildMarket(benchData(SIZES[process.argv[2]])), cappedBook());
console.log(process.resourceUsage().maxRSS * 1024 - idle);
