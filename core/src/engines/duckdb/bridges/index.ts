import { aggregateBridges } from "./aggregate.js";
import { arithmeticBridges } from "./arithmetic.js";
import { arrayBridges } from "./array.js";
import { binaryBridges } from "./binary.js";
import { bitmapBridges } from "./bitmaps.js";
import type { Bridge } from "./bridge.js";
import { datetimeMakingBridges } from "./datetime-making.js";
import { datetimeBridges } from "./datetime.js";
import { environmentBridges } from "./environment.js";
import { formattingBridges } from "./formatting.js";
import { frequencyBridges } from "./frequencies.js";
import { documentBridges } from "./documents.js";
import { higherOrderBridges } from "./higher-order.js";
import { intervalBridges } from "./interval.js";
import { logicBridges } from "./logic.js";
import { mapBridges } from "./map.js";
import { mathBridges } from "./math.js";
import { randomBridges } from "./random.js";
import { regexBridges } from "./regex.js";
import { statisticsBridges } from "./statistics.js";
import { structBridges } from "./struct.js";
import { textBridges } from "./text.js";
import { variantBridges } from "./variant.js";
import { vectorBridges } from "./vectors.js";
import { windowBridges } from "./window.js";

/** A function of the registry that is not here is an error on the embedded engine. */
export const BRIDGES: ReadonlyMap<string, Bridge> = new Map(
  Object.entries({
    ...aggregateBridges,
    ...arithmeticBridges,
    ...arrayBridges,
    ...binaryBridges,
    ...bitmapBridges,
    ...datetimeBridges,
    ...datetimeMakingBridges,
    ...environmentBridges,
    ...formattingBridges,
    ...frequencyBridges,
    ...documentBridges,
    ...higherOrderBridges,
    ...intervalBridges,
    ...logicBridges,
    ...mapBridges,
    ...mathBridges,
    ...randomBridges,
    ...regexBridges,
    ...statisticsBridges,
    ...structBridges,
    ...textBridges,
    ...variantBridges,
    ...vectorBridges,
    ...windowBridges,
  }),
);
