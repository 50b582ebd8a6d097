// The times of one plan at one point. They are exact, and follow the rule of the engine's Plan.ways.

import { commonDivisor, Fraction, quotient } from "./fraction.js";
import { raiseToFit, withAsMuchAsFits } from "./precedences.js";

/** @typedef {import("./precedences.js").Gap} PlanGap */
/** @typedef {{plan: Plan, times: number[], variables: () => Fraction[], cost: Fraction}} PlanTiming */

/**
 * The plan's wishes are kept as nearly as its order of trains allows, the heaviest first. Then each train finishes as
 * early as it can, but starts no sooner than it must.
 * @type {(plan: Plan, values: Fraction[]) => PlanTiming | undefined} nothing if its gaps cannot be kept there
 */
export function timingOf(plan, values) {
  const amounts = plan.forms.map((form) => valueOfForm(form, values));
  const fit = earliestFit(plan, amounts);
  if (!fit) {
    return undefined;
  }
  const { perSecond, ticks, earliest } = fit;
  const wished = plan.wishes.map(([from, to, form]) => ({ from, to, least: ticks[form] }));
  const gaps = withAsMuchAsFits(fit.gaps, wished, earliest);
  const found = unhurried(
    plan,
    gaps,
    earliest.map((time) => time - earliest[0]),
  );
  const cost = plan.wishes.reduce((sum, [from, to, form, weight]) => {
    const missed = found[from] + ticks[form] - found[to];
    return missed > 0n ? sum.plus(new Fraction(missed, perSecond).times(amounts[weight])) : sum;
  }, new Fraction(0n));
  return {
    plan,
    cost,
    variables: () => found.map((time) => new Fraction(time, perSecond)),
    times: plan.times.map(([variable, ...forms]) =>
      quotient(found[variable] + forms.map((form) => ticks[form]).reduce(laterOf), perSecond),
    ),
  };
}

/** @type {(one: bigint, other: bigint) => bigint} */
const laterOf = (one, other) => (one > other ? one : other);

/** @type {(form: Plan["forms"][number], values: Fraction[]) => Fraction} */
function valueOfForm(form, values) {
  let sum = Fraction.parse(String(form[0]));
  for (let i = 1; i < form.length; i += 2) {
    sum = sum.plus(values[Number(form[i])].times(Fraction.parse(String(form[i + 1]))));
  }
  return sum;
}

/**
 * A strict gap gets 1 to spare, which is halved until all fit.
 * @type {(plan: Plan, amounts: Fraction[]) =>
 *   {perSecond: bigint, ticks: bigint[], gaps: PlanGap[], earliest: bigint[]} | undefined}
 */
function earliestFit(plan, amounts) {
  const margin = amounts.reduce((common, { bottom }) => (common / commonDivisor(common, bottom)) * bottom, 1n);
  for (let perSecond = margin; ; perSecond *= 2n) {
    const ticks = amounts.map(({ top, bottom }) => top * (perSecond / bottom));
    const gaps = plan.gaps.map(([from, to, form, strict]) => {
      const spare = strict ? margin : 0n;
      return { from, to, least: ticks[form] + spare, spare };
    });
    const earliest = Array(plan.variables).fill(0n);
    const circle = raiseToFit(gaps, earliest);
    if (!circle) {
      return { perSecond, ticks, gaps, earliest };
    }
    if (circle.reduce((sum, { least, spare = 0n }) => sum + least - spare, 0n) >= 0n) {
      return undefined;
    }
  }
}

/** @type {(plan: Plan, gaps: PlanGap[], earliest: bigint[]) => bigint[]} */
function unhurried({ ends }, gaps, earliest) {
  const [starts, finishes] = [0, 1].map((end) => new Set(ends.map((both) => both[end])));
  // The latest times are the earliest ones with time running backwards.
  const horizon = earliest.reduce(laterOf);
  const negatedLatest = earliest.map((time, variable) => -(!variable || finishes.has(variable) ? time : horizon));
  raiseToFit(gaps.map(({ from, to, least }) => ({ from: to, to: from, least })).reverse(), negatedLatest);
  const times = earliest.map((time, variable) => (starts.has(variable) ? -negatedLatest[variable] : time));
  raiseToFit(gaps, times);
  return times;
}
