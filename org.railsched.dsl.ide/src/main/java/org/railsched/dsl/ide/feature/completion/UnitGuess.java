package org.railsched.dsl.ide.feature.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.syntax.Token;
import org.railsched.model.Unit;

/**
 * Which unit a bare number probably lacks: the one that makes it most like the model's other values
 * of that setting, or like a usual one.
 */
public final class UnitGuess {
  private static final Pattern AMOUNT =
      Pattern.compile("([0-9]+(?:\\.[0-9]+)?)([^0-9 .]\\S*)(?: .*)?");

  /** What the settings {@code at}, {@code from} and {@code to} of a line have in common. */
  private static final String POSITION = "position";

  /** In SI units, by the statement and its setting, or else by the setting alone. */
  private static final Map<String, Integer> USUAL =
      Map.ofEntries(
          Map.entry(POSITION, 20_000),
          Map.entry("segment length", 1000),
          Map.entry("length", 200),
          Map.entry("overlap", 200),
          Map.entry("approach", 1000),
          Map.entry("detour", 2000),
          Map.entry("every", 1800),
          Map.entry("segment duration", 180),
          Map.entry("section duration", 300),
          Map.entry("duration", 20),
          Map.entry("setup", 20),
          Map.entry("release", 20),
          Map.entry("stop", 90),
          Map.entry("slack", 90),
          Map.entry("mass", 300_000),
          Map.entry("traction", 200_000),
          Map.entry("resistance", 5000),
          Map.entry("power", 2_000_000));

  /** Likely only in a model that has them. */
  private static final Set<String> RARE = Set.of("mi", "ch", "mph", "m/s");

  /** A unit that the like values have wins, unless another comes three times closer. */
  private static final double HABIT = Math.log(3);

  private record Amount(double value, Unit unit) {}

  private final Statement statement;
  private final String setting;
  private final List<Amount> alike = new ArrayList<>();

  /** For a number that begins at this offset of a statement. */
  public UnitGuess(ModelSnapshot model, Statement statement, int offset, Unit.Dimension dimension) {
    this.statement = statement;
    setting = settingAt(statement, offset);
    List<Statement> others =
        setting.equals(POSITION)
            ? statement.block().orElseThrow().members()
            : model.files().stream().flatMap(file -> file.statements().stream()).toList();
    for (Statement other : others) {
      for (Token token : other.tokens()) {
        amountOf(token)
            .filter(amount -> amount.unit().dimension() == dimension)
            .filter(amount -> dimension == Unit.Dimension.SPEED || isAlike(other, token))
            .ifPresent(alike::add);
      }
    }
  }

  private boolean isAlike(Statement other, Token value) {
    return (setting.equals(POSITION) || other.is(statement.keyword()))
        && settingAt(other, value.start()).equals(setting);
  }

  private static String settingAt(Statement statement, int offset) {
    String keyword =
        statement.tokens().stream()
            .takeWhile(token -> token.start() < offset)
            .filter(statement::readsAsKeyword)
            .filter(token -> token.kind() == Token.Kind.KEYWORD || token.is(","))
            // After a comma, as between the points of a traction, the statement's own value comes
            // again.
            .map(token -> token.is(",") ? statement.keyword() : token.text())
            .reduce(statement.keyword(), (earlier, later) -> later);
    boolean inLine = statement.block().filter(block -> block.is("line")).isPresent();
    return inLine && Set.of("at", "from", "to").contains(keyword) ? POSITION : keyword;
  }

  /** Of {@code 12mi 40ch}, the first part is near enough. */
  private static Optional<Amount> amountOf(Token token) {
    if (token.kind() != Token.Kind.QUANTITY) {
      return Optional.empty();
    }
    Matcher parts = AMOUNT.matcher(token.text());
    return parts.matches()
        ? unitOf(parts.group(2))
            .map(
                unit ->
                    new Amount(Double.parseDouble(parts.group(1)) * unit.size().toDouble(), unit))
        : Optional.empty();
  }

  public static Optional<Unit> unitOf(String symbol) {
    return Stream.of(Unit.values())
        .filter(unit -> !symbol.isEmpty() && unit.symbol().equals(symbol))
        .findFirst();
  }

  /** These units and those of the like values, the likeliest first. */
  public List<Unit> order(String number, List<Unit> units) {
    double amount = Double.parseDouble(number);
    return Stream.concat(units.stream(), alike.stream().map(Amount::unit))
        .distinct()
        .sorted(
            Comparator.comparing((Unit unit) -> RARE.contains(unit.symbol()) && !isHabit(unit))
                .thenComparing(unit -> liesOffTheLine(amount * unit.size().toDouble()))
                .thenComparingDouble(
                    unit ->
                        distance(amount * unit.size().toDouble()) - (isHabit(unit) ? HABIT : 0)))
        .toList();
  }

  private boolean isHabit(Unit unit) {
    return alike.stream().anyMatch(other -> other.unit() == unit);
  }

  /** Only the first and the last of a line's list can lie beyond all its other positions. */
  private boolean liesOffTheLine(double metres) {
    if (!setting.equals(POSITION)) {
      return false;
    }
    List<Statement> points =
        statement.block().orElseThrow().members().stream()
            .filter(member -> member.keywords().contains("at") && !member.is("signal"))
            .toList();
    int place = points.indexOf(statement);
    DoubleSummaryStatistics known = alike.stream().mapToDouble(Amount::value).summaryStatistics();
    return place != 0
        && place != points.size() - 1
        && (metres < known.getMin() || metres > known.getMax());
  }

  /** The logarithm of the factor by which it differs from the nearest like or usual value. */
  private double distance(double value) {
    Integer usual = USUAL.getOrDefault(statement.keyword() + " " + setting, USUAL.get(setting));
    return DoubleStream.concat(
            alike.stream().mapToDouble(Amount::value),
            Stream.ofNullable(usual).mapToDouble(Integer::doubleValue))
        .filter(other -> other > 0 && value > 0)
        .map(other -> Math.abs(Math.log(value / other)))
        .min()
        .orElse(0);
  }
}
