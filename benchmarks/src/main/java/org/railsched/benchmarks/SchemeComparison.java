package org.railsched.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.railsched.dsl.RailLoader;
import org.railsched.engine.BuiltinChecker;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearExpression;

/**
 * One search for the cheapest scheme, beside trying the variants in order of cost, which has to
 * refute each cheaper one. A variant is timed without reading its file, and only until its proof.
 *
 * @param variantSeconds the mean of a sample of the cheaper variants
 */
public record SchemeComparison(int cost, double seconds, long cheaper, double variantSeconds) {
  private static final int SAMPLE = 300;

  /** Stops a search as soon as it has proved that there is no schedule. */
  private static final class UntilProved implements Monitor {
    private volatile boolean proved;

    @Override
    public boolean stopRequested() {
      return proved;
    }

    @Override
    public void provedInfeasible() {
      proved = true;
    }
  }

  public static void main(String[] names) throws CheckerException {
    System.out.println(
        "| model | least cost | one search (s) | cheaper variants | each (s) | all, estimated (s) |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (String name : names) {
      if (!(Family.named(name).orElse(null) instanceof UpgradedLine line)) {
        System.err.println(name + " is not of the form scheme-STATIONS-SERVICES-OPTIONS");
        System.exit(2);
        return;
      }
      SchemeComparison row = of(line, SAMPLE);
      double all = row.cheaper * row.variantSeconds;
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.1f | %,d | %.3f | %,.0f (%.0f×) |%n",
          name,
          row.cost,
          row.seconds,
          row.cheaper,
          row.variantSeconds,
          all,
          all / row.seconds);
    }
  }

  /** Fails if one of the sample has a schedule, since the search has then erred. */
  static SchemeComparison of(UpgradedLine line, int sample) throws CheckerException {
    Railway whole = railwayOf(line.text());
    long began = System.nanoTime();
    Verdict verdict =
        new BuiltinChecker()
            .optimize(
                whole,
                Objective.minimize(LinearExpression.variable(UpgradedLine.COST)),
                Monitor.NONE);
    double seconds = (System.nanoTime() - began) / 1e9;
    Optional<Long> least =
        verdict
            .optimum()
            .filter(any -> verdict.complete())
            .flatMap(optimum -> optimum.best().value())
            .map(value -> value.floorToLong());
    int cost =
        Math.toIntExact(
            least.orElseThrow(() -> new IllegalStateException("no scheme is proved the cheapest")));
    CheaperVariants variants = new CheaperVariants(line.prices(), cost);
    Random random = new Random(1);
    double spent = 0;
    for (int i = 0; i < sample && variants.count() > 0; i++) {
      spent += secondsToRefute(line, variants.draw(random));
    }
    return new SchemeComparison(cost, seconds, variants.count(), spent / sample);
  }

  private static double secondsToRefute(UpgradedLine line, Set<String> built)
      throws CheckerException {
    Railway variant = railwayOf(line.textWith(built));
    long began = System.nanoTime();
    if (new BuiltinChecker().solve(variant, new UntilProved()).status()
        != Verdict.Status.INFEASIBLE) {
      throw new IllegalStateException("the cheaper scheme " + built + " is not refuted");
    }
    return (System.nanoTime() - began) / 1e9;
  }

  private static Railway railwayOf(String text) {
    return new RailLoader().load(Path.of("scheme.rail"), text).railway().orElseThrow();
  }
}
