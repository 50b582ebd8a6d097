package org.railsched.model.dynamics;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The run of a train with forces from one stop to the next, and its least-energy drivings. Each is
 * the cheapest at some price of time. The prices lie on one tree of halvings, so the same time
 * always leads to the same driving, and a schedule's times tell which it has.
 */
public final class Leg {
  /**
   * The share of the quickest run's work to which a driving that is shown is the least for its
   * time.
   */
  public static final double FINE = 0.002;

  private static final int MOST_HALVINGS = 13;

  /** The prices span so many doublings, of which some lie above the quickest run's mean power. */
  private static final int OCTAVES = 18;

  private static final int OCTAVES_ABOVE = 7;
  private static final int MOST_KEPT = 200;

  /** All that tells one leg from another. Its moves have no speeds at their ends yet. */
  private record Outline(List<SpeedStretch> moves, boolean fromRest, boolean toRest) {}

  /** The lowering, the search, the report and the JSON all ask for the same legs. */
  private static final Map<Outline, Leg> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private final Outline outline;
  private final List<SpeedStretch> stretches;
  private final Traction law;
  private final Driving quickest;

  /** In kWh: what the quickest run would draw if nothing were credited. */
  private final double work;

  private final Map<Double, Optional<Driving>> byPrice = new HashMap<>();

  /** Large, and so kept only while there is room. */
  private SoftReference<DrivingTable> table = new SoftReference<>(null);

  private Leg(Outline outline) {
    this.outline = outline;
    law = (Traction) outline.moves.get(0).law();
    stretches = quickestOver(outline);
    List<Motion> motions = stretches.stream().map(Motion::flatOut).toList();
    quickest = Driving.flatOut(motions);
    work =
        Math.max(
            1e-3,
            motions.stream()
                .mapToDouble(motion -> Math.max(0, motion.energy().orElseThrow()))
                .sum());
  }

  /** Not taken from the train's states, whose speeds may stand for those of other routes too. */
  private static List<SpeedStretch> quickestOver(Outline outline) {
    SpeedRanges known = SpeedRanges.none();
    List<SpeedStretch> moves = outline.moves;
    SquaredSpeed[] ceilings = new SquaredSpeed[moves.size() + 1];
    ceilings[moves.size()] = outline.toRest ? SquaredSpeed.REST : SquaredSpeed.UNLIMITED;
    for (int i = moves.size() - 1; i >= 0; i--) {
      SpeedStretch move = moves.get(i);
      ceilings[i] =
          known.lower(
              move.limit(),
              ceilings[i + 1].plus(FastestRun.change(move.law().braking(), move.distance())));
    }
    List<SpeedStretch> stretches = new ArrayList<>();
    SquaredSpeed speed = outline.fromRest ? SquaredSpeed.REST : ceilings[0];
    for (SpeedStretch move : moves) {
      ForceLaw.Traverse next =
          move.law()
              .traverse(move.between(speed, ceilings[stretches.size() + 1]), known)
              .orElseThrow();
      stretches.add(next.stretch());
      speed = next.exit();
    }
    return stretches;
  }

  /** From the motions of its moves, whose speeds are known. Stops on the way do not count. */
  public static Leg of(List<Motion> motions) {
    Outline outline =
        new Outline(
            motions.stream()
                .map(
                    motion ->
                        motion.stretch().between(SquaredSpeed.UNLIMITED, SquaredSpeed.UNLIMITED))
                .toList(),
            motions.get(0).startsAtRest(),
            motions.get(motions.size() - 1).endsAtRest());
    synchronized (KEPT) {
      Leg leg = KEPT.computeIfAbsent(outline, Leg::new);
      if (KEPT.size() > MOST_KEPT) {
        KEPT.remove(KEPT.keySet().iterator().next());
      }
      return leg;
    }
  }

  public Driving quickest() {
    return quickest;
  }

  /**
   * The slowest that takes no more than so many seconds, among those that are a share of the energy
   * apart.
   */
  public Driving within(double seconds, double share, Runnable checkpoint) {
    List<Driving> met = towards(seconds, share, checkpoint);
    return met.get(met.size() - 1);
  }

  /** The quickest, and the ever slower ones that lead to {@link #within}. */
  public synchronized List<Driving> towards(double seconds, double share, Runnable checkpoint) {
    List<Driving> met = new ArrayList<>(List.of(quickest));
    Optional<Driving> tooSlow = Optional.empty();
    double low = 0;
    double high = 1;
    for (int depth = 0;
        depth < MOST_HALVINGS && seconds > quickest.seconds() && quickest.seconds() > 0;
        depth++) {
      Driving fits = met.get(met.size() - 1);
      if (tooSlow
          .filter(
              slow ->
                  fits.energy() - slow.energy()
                      <= share * Math.max(work / 4, Math.min(work, fits.energy())))
          .isPresent()) {
        break;
      }
      checkpoint.run();
      double middle = (low + high) / 2;
      Optional<Driving> found = byPrice.computeIfAbsent(middle, this::drivingAt);
      if (found.isEmpty() || found.get().seconds() > seconds) {
        high = middle;
        tooSlow = found;
      } else {
        low = middle;
        found
            .filter(slower -> slower.seconds() > fits.seconds() && slower.energy() < fits.energy())
            .ifPresent(met::add);
      }
    }
    return met;
  }

  private Optional<Driving> drivingAt(double place) {
    DrivingTable kept = table.get();
    if (kept == null) {
      kept = new DrivingTable(law, stretches);
      table = new SoftReference<>(kept);
    }
    double price =
        work
            * Traction.JOULES_PER_KWH
            / quickest.seconds()
            * StrictMath.pow(2, OCTAVES_ABOVE - OCTAVES * place);
    List<List<Spell>> spells = kept.cheapestAt(price);
    if (spells.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Driving.of(
            IntStream.range(0, spells.size())
                .mapToObj(i -> Motion.driven(stretches.get(i), spells.get(i)))
                .toList(),
            IntStream.range(0, spells.size())
                .mapToObj(i -> Math.max(quickest.times().get(i), Spell.secondsOf(spells.get(i))))
                .toList()));
  }

  /**
   * So many drivings after the quickest, or fewer, up to a share above its time. They are closest
   * at first, where a second saves the most. The other share is as for {@link #within}.
   */
  List<Driving> ladder(double economy, int rungs, double share, Runnable checkpoint) {
    List<Driving> all = new ArrayList<>(List.of(quickest));
    for (int rung = 1; rung <= rungs; rung++) {
      double seconds = quickest.seconds() * (1 + economy * rung * rung / (rungs * rungs));
      Driving next = within(seconds, share, checkpoint);
      if (next.seconds() > all.get(all.size() - 1).seconds()) {
        all.add(next);
      }
    }
    return all;
  }

  /** Those among which a schedule is first sought. */
  public List<Driving> usualDrivings(double economy, Runnable checkpoint) {
    return ladder(economy, 4, 0.15, checkpoint);
  }

  @Override
  public boolean equals(Object other) {
    return this == other || (other instanceof Leg that && outline.equals(that.outline));
  }

  @Override
  public int hashCode() {
    return Double.hashCode(quickest.seconds());
  }
}
