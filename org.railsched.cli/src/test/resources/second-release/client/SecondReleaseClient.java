import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.railsched.api.Answer;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.api.Solver;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/** Calls every supported method that the first release lacked, and notes what it is promised. */
public class SecondReleaseClient {
  private final Path models;
  private final Solver solver = Solver.builtin();
  private final List<String> notes = new ArrayList<>();

  private SecondReleaseClient(Path models) {
    this.models = models;
  }

  public static void main(String[] arguments) throws Exception {
    run(Path.of(arguments[0])).forEach(System.out::println);
  }

  public static List<String> run(Path models) throws InvalidInputException, CheckerException {
    SecondReleaseClient client = new SecondReleaseClient(models);
    client.stops();
    client.servicesAndWishes();
    client.remedies();
    client.gaps();
    client.monitors();
    return client.notes;
  }

  private void note(String topic, Object... values) {
    notes.add(
        topic + ": " + Arrays.stream(values).map(String::valueOf).collect(Collectors.joining(" ")));
  }

  private Model load(String name) throws InvalidInputException {
    return Model.load(models.resolve(name + ".rail"));
  }

  private void stops() throws InvalidInputException, CheckerException {
    Answer answer = solver.minimize(load("stops"), "T");
    Optional<Rational> accuracy = answer.accuracy();
    note("accelerating", answer.optimum().orElseThrow().value(), accuracy);
    for (Schedule.Stop stop : answer.schedules().get(0).runs().get(0).stops()) {
      Rational arrival = stop.arrival();
      Rational departure = stop.departure();
      note("stop", stop.place(), stop.segment(), arrival, departure);
    }
    note("timetable", answer.toTimetableCsv().lines().toList());
    Map<String, Rational> detours = solver.solve(load("detour")).detours();
    note("detours", new TreeMap<>(detours));
  }

  private void servicesAndWishes() throws InvalidInputException, CheckerException {
    Answer service = solver.solve(load("shortest-interval").with(List.of("interval=20min")));
    note(
        "runs",
        service.schedules().get(0).runs().stream()
            .collect(Collectors.toMap(Schedule.Run::train, Schedule.Run::run, Math::max, TreeMap::new)));
    Schedule cheapest = solver.solve(load("who-goes-first")).schedules().get(0);
    Optional<Rational> cost = cheapest.cost();
    Optional<Rational> costBound = cheapest.costBound();
    note("wishes", cost, costBound);
  }

  private void remedies() throws InvalidInputException, CheckerException {
    Answer answer = solver.solve(load("three-clashes"));
    for (Answer.Overlap clash : answer.clashes()) {
      Map<String, Integer> runs =
          new TreeMap<>(Map.of(clash.train(), clash.run(), clash.otherTrain(), clash.otherRun()));
      Rational from = clash.from();
      Rational until = clash.until();
      note("clash", runs, clash.kind(), clash.track(), from, until);
    }
    Answer.Nearest nearest = answer.nearest().orElseThrow();
    Schedule schedule = nearest.schedule();
    Rational sum = Rational.ZERO;
    for (Answer.Missed missed : nearest.missed()) {
      Answer.Constraint constraint = missed.constraint();
      sum = constraint.text().contains("departure") ? sum.plus(missed.by()) : sum;
    }
    note("nearest", schedule.runs().size(), sum, nearest.least());
  }

  private void gaps() throws InvalidInputException, CheckerException {
    Answer answer = solver.maximize(load("gap-below-the-maximum"), "late");
    note("greatest", answer.optimum().orElseThrow().value());
    for (Answer.FailingValues gap : answer.optimumGaps()) {
      Optional<Rational> from = gap.from();
      Optional<Rational> to = gap.to();
      note("gap", from, gap.fromIncluded(), to, gap.toIncluded());
    }
  }

  private void monitors() throws InvalidInputException, CheckerException {
    List<String> heard = new CopyOnWriteArrayList<>();
    Monitor listener =
        new Monitor() {
          @Override
          public boolean stopRequested() {
            return false;
          }

          @Override
          public void provedInfeasible() {
            heard.add("infeasible");
          }

          @Override
          public void spent(String task, Duration time) {
            heard.add(task);
          }
        };
    Monitor either = listener.orWhen(() -> false);
    either.spent("own work", Duration.ZERO);
    solver.monitoredBy(either).solve(load("three-clashes"));
    note("heard", heard.contains("own work"), heard.contains("infeasible"));
    note("either", either.stopRequested(), listener.orWhen(() -> true).stopRequested());
  }
}
