package org.railsched.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.lowering.WrittenTime;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.problem.TimeAdvice;
import org.railsched.dsl.rail.CallWindow;
import org.railsched.dsl.rail.ConnectionDecl;
import org.railsched.dsl.rail.Declaration;
import org.railsched.dsl.rail.Demand;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.ParameterDecl;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Notation;
import org.railsched.model.Unit;
import org.railsched.model.exact.Rational;

/** Warns of everyday ways to write a time that are valid, but mean something else. */
final class NotationWarnings {
  private static final int MOST_BARE_TIMES = 3;
  private static final Rational DAY = hours(24);

  /** Operators commonly count the hours before this to the previous day's service. */
  private static final Rational SERVICE_DAY_ENDS = hours(4);

  private static final Rational NOON = hours(12);
  private static final Rational EVENING = hours(18);

  private final ValidationContext context;
  private final Notation notation;
  private final Set<Expression> warned = new HashSet<>();
  private final Set<ConnectionDecl> endless = new HashSet<>();

  NotationWarnings(ValidationContext context, Notation notation, List<CheckedTrain> trains) {
    trains.stream()
        .filter(checked -> checked.train().service().endless())
        .forEach(checked -> endless.add(checked.settings().connection().orElseThrow()));
    this.context = context;
    this.notation = notation;
  }

  private static Rational hours(int count) {
    return Unit.HOUR.size().times(Rational.of(count));
  }

  void check(List<WrittenTime> times) {
    Map<Expression, RailIssue> bare = new HashMap<>();
    for (WrittenTime time : times) {
      Optional<RailIssue> issue =
          switch (time.kind()) {
            case CLOCK_AS_MOMENT -> Optional.empty();
            case CLOCK_AS_DURATION -> advice(time).asDuration(whereUsed(time));
            case BARE_AS_MOMENT -> advice(time).bare(notation, true);
            case BARE_AS_DURATION -> advice(time).bare(notation, false);
            case HOURS_AS_MOMENT -> advice(time).hours(notation);
          };
      if (issue.isPresent() && issue.get().code() == Code.BARE_TIME) {
        bare.putIfAbsent(time.place(), issue.get());
      } else {
        issue.ifPresent(found -> warn(time, found));
      }
    }
    warnOfTheFirst(bare);
    List<WrittenTime> moments = new ArrayList<>(times);
    moments.removeIf(
        time -> time.kind() != WrittenTime.Kind.CLOCK_AS_MOMENT || warned.contains(time.place()));
    checkOvernight(moments);
    // An endless train runs at all hours, whichever run is written down.
    moments.removeIf(
        time -> endless.contains(EcoreUtil2.getContainerOfType(time.use(), ConnectionDecl.class)));
    checkSmallHours(moments);
  }

  /** A model that counts in seconds throughout has many, which would bury its other warnings. */
  private void warnOfTheFirst(Map<Expression, RailIssue> bare) {

    List<Expression> places = new ArrayList<>(bare.keySet());
    places.removeAll(warned);
    places.sort(context.files().readingOrder());
    int more = places.size() - MOST_BARE_TIMES;
    for (int i = 0; i < Math.min(places.size(), MOST_BARE_TIMES); i++) {
      RailIssue issue = bare.get(places.get(i));
      String rest =
          i == MOST_BARE_TIMES - 1 && more > 0 ? " The model has " + more + " more like it." : "";
      context
          .findings()
          .add(
              context.files().fileOf(places.get(i)),
              new RailIssue(issue.code(), issue.span(), issue.message() + rest, issue.fixes()));
    }
  }

  /** The times of a connection go forward, so a morning after an evening is the next. */
  private void checkOvernight(List<WrittenTime> moments) {
    Map<Declaration, Rational> evenings = new HashMap<>();
    for (WrittenTime time : moments) {
      Declaration owner = declarationOf(time.use());
      if (isConstraint(time.use())) {
        continue;
      }
      if (time.seconds().compareTo(EVENING) >= 0) {
        evenings.put(owner, time.seconds());
      } else if (time.seconds().compareTo(NOON) < 0 && evenings.containsKey(owner)) {
        warn(time, advice(time).pastMidnight(evenings.get(owner)));
      }
    }
  }

  /** A constraint may give its times in any order. */
  private static boolean isConstraint(Expression use) {
    return EcoreUtil2.getContainerOfType(use, Demand.class) != null;
  }

  /** Times just after midnight that are much nearer to the end of the day than to the rest. */
  private void checkSmallHours(List<WrittenTime> moments) {
    List<WrittenTime> early = new ArrayList<>();
    TreeSet<Rational> earlyTimes = new TreeSet<>();
    TreeSet<Rational> later = new TreeSet<>();
    for (WrittenTime time : moments) {
      if (time.seconds().compareTo(SERVICE_DAY_ENDS) >= 0) {
        later.add(time.seconds());
      } else if (!boundsTheDay(time)) {
        early.add(time);
        earlyTimes.add(time.seconds());
      }
    }
    if (early.isEmpty() || later.isEmpty()) {
      return;
    }
    Rational overMidnight = earlyTimes.first().plus(DAY).minus(later.last()).abs();
    Rational toTheRest = later.first().minus(earlyTimes.last());
    if (overMidnight.compareTo(SERVICE_DAY_ENDS) <= 0
        && toTheRest.compareTo(overMidnight.times(Rational.of(2)).max(hours(2))) > 0) {
      early.forEach(time -> warn(time, advice(time).pastMidnight(later.last())));
    }
  }

  /** A range that begins early, and "not before 00:00", say nothing of when a train runs. */
  private boolean boundsTheDay(WrittenTime time) {
    if (time.use().eContainer() instanceof ParameterDecl declared) {
      return time.seconds().isZero() && time.use().equals(declared.getLow());
    } else if (time.use().eContainer() instanceof CallWindow window) {
      return time.seconds().isZero() && time.use().equals(window.getLow());
    }
    int start = SourceSpans.of(time.place()).start();
    String before = textOf(time.place()).substring(Math.max(0, start - 10), start);
    return time.seconds().isZero() && before.matches("(?s).*(>=?|≥)\\s*");
  }

  private String whereUsed(WrittenTime time) {
    return declarationOf(time.place()).equals(declarationOf(time.use()))
        ? "here"
        : context.findings().where(time.use(), time.place());
  }

  private static Declaration declarationOf(EObject part) {
    return EcoreUtil2.getContainerOfType(part, Declaration.class);
  }

  private TimeAdvice advice(WrittenTime time) {
    Span span = SourceSpans.of(time.place());
    return new TimeAdvice(span, SourceSpans.oneLine(span.in(textOf(time.place()))), time.seconds());
  }

  private String textOf(EObject part) {
    return context.files().fileOf(part).text();
  }

  /** A constant is warned of once, however often it is used. */
  private void warn(WrittenTime time, RailIssue issue) {
    if (warned.add(time.place())) {
      context.findings().add(context.files().fileOf(time.place()), issue);
    }
  }
}
