package org.railsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;
import org.railsched.report.choice.Scheme;

/**
 * Regions and valuations in a model's names and units: {@code pR >= p2 + 28}. All but {@link #of}
 * put a rounded figure before a fraction that is hard to read, on the safe side if it is a bound.
 */
public final class FormulaText {
  /** One of the ways in which a {@link QuantityText} writes a value. */
  private interface Precision {
    String of(QuantityText quantities, Rational value, Unit unit);
  }

  /** A comparison as it is written: some terms, in a relation to a number. */
  private record Limit(LinearExpression terms, Relation relation, Rational value, Unit unit) {}

  /** More options than this that are not taken are only counted. */
  private static final int MOST_DECLINED = 3;

  private final Railway railway;
  private final QuantityText quantities;

  public FormulaText(Railway railway) {
    this.railway = railway;
    this.quantities = QuantityText.of(railway);
  }

  /** A parameter's name as a formula needs it: in quotes, unless it is an identifier. */
  public static String name(Parameter parameter) {
    String name = Terminal.harmless(parameter.name());
    boolean bare =
        name.matches("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*")
            && !name.equals("or")
            && !name.equals("and");
    return bare ? name : '"' + name + '"';
  }

  /** The whole of a region that is not empty, on one line, as the language would read it. */
  public String of(Region region) {
    return joined(alternatives(region, false));
  }

  /** The same for people to read. */
  public String explained(Region region) {
    return joined(alternatives(region));
  }

  private static String joined(List<List<String>> alternatives) {
    return alternatives.stream()
        .map(comparisons -> String.join(" and ", comparisons))
        .collect(Collectors.joining(" or "));
  }

  /** The comparisons of each piece, with the brackets that {@code or} beside {@code and} needs. */
  public List<List<String>> alternatives(Region region) {
    return alternatives(region, true);
  }

  private List<List<String>> alternatives(Region region, boolean rounds) {
    List<List<String>> alternatives = new ArrayList<>();
    for (Polyhedron piece : region.pieces()) {
      List<String> texts = new ArrayList<>(comparisons(piece, Relation::symbol, rounds));
      int last = texts.size() - 1;
      if (region.pieces().size() > 1 && last > 0) {
        texts.set(0, "(" + texts.get(0));
        texts.set(last, texts.get(last) + ")");
      }
      alternatives.add(texts);
    }
    return alternatives;
  }

  /** What must all hold in a piece. */
  public List<String> comparisons(Polyhedron piece) {
    return comparisons(piece, Relation::symbol, true);
  }

  /** The same on one line. */
  public String explained(Polyhedron piece) {
    return String.join(" and ", comparisons(piece));
  }

  /** Such as {@code pR is at least p2 + 28}. */
  public String inWords(Polyhedron piece) {
    return String.join(" and ", comparisons(piece, FormulaText::inWords, true));
  }

  private static String inWords(Relation relation) {
    return switch (relation) {
      case LESS -> "is less than";
      case AT_MOST -> "is at most";
      case EQUAL -> "is";
      case AT_LEAST -> "is at least";
      case GREATER -> "is more than";
    };
  }

  private List<String> comparisons(
      Polyhedron piece, Function<Relation, String> verb, boolean rounds) {
    Optional<Polyhedron> room = rounds ? Optional.of(piece) : Optional.empty();
    return piece.rows().isEmpty()
        ? List.of("any values")
        : piece.withEquations().rows().stream().map(row -> comparison(row, verb, room)).toList();
  }

  /** It is exact unless there is a piece, inside which it is rounded. */
  private String number(Limit limit, List<Parameter> used, Optional<Polyhedron> room) {
    QuantityText own = quantities.forValuesOf(used);
    if (room.isEmpty()) {
      return own.exact(limit.value, limit.unit);
    }
    if (limit.relation == Relation.EQUAL) {
      return own.explained(limit.value, limit.unit);
    }
    return own.bound(
        limit.value,
        limit.unit,
        limit.relation == Relation.AT_LEAST || limit.relation == Relation.GREATER,
        far ->
            !room.get()
                .and(railway.domain())
                .and(LinearConstraint.of(limit.terms, limit.relation, LinearExpression.of(far)))
                .isEmpty());
  }

  private String comparison(
      LinearConstraint row, Function<Relation, String> verb, Optional<Polyhedron> room) {
    LinearExpression expression = row.expression();
    List<Parameter> used = withSign(expression, 1);
    used.addAll(withSign(expression, -1));
    if (used.size() == 1) {
      return bound(used.get(0), row, verb, room);
    }
    int rising = withSign(expression, 1).size();
    int falling = used.size() - rising;
    boolean mirror = rising == 0 || (falling > 0 && falling < rising);
    if (rising == falling
        && (used.get(0).isSpeed() || (used.get(0).isShare() && !isInShares(used)))) {
      mirror = true;
    }
    expression = mirror ? expression.negate() : expression;
    expression = isInShares(used) ? overShares(expression) : scaledToMeanSomething(expression);
    Relation relation = mirror ? row.relation().mirrored() : row.relation();
    boolean shares = isInShares(used);
    String right = sum(expression, -1, shares);
    Rational constant = expression.constant().negate();
    Unit unit = shares ? Unit.PERCENT : constantUnit(expression, used);
    LinearExpression terms = expression.plus(LinearExpression.of(constant));
    Limit limit = new Limit(terms, relation, constant, unit);
    if (right.isEmpty()) {
      right = number(limit, used, room);
    } else if (constant.signum() > 0) {
      right += " + " + number(limit, used, room);
    } else if (constant.signum() < 0) {
      Limit less = new Limit(terms.negate(), relation.mirrored(), constant.negate(), unit);
      right +=
          room.isPresent()
              ? " - " + number(less, used, room)
              : " - " + number(limit, used, room).substring(1);
    }
    return sum(expression, 1, shares) + " " + verb.apply(relation) + " " + right;
  }

  /** Beside a time or a speed, a share stands for that share of some time. */
  private static boolean isInShares(List<Parameter> used) {
    return used.stream().anyMatch(Parameter::isShare)
        && used.stream().allMatch(parameter -> parameter.isShare() || parameter.whole());
  }

  /** With the least whole factors on the shares. */
  private LinearExpression overShares(LinearExpression expression) {
    return expression.times(
        railway.parameters().stream()
            .filter(Parameter::isShare)
            .map(share -> expression.coefficient(share.variable()).abs())
            .filter(factor -> !factor.isZero())
            .reduce(Rational::commonMeasure)
            .orElseThrow()
            .inverse());
  }

  /** A time that may depend on parameters, such as {@code slow + 2km/v + 1.5min}. */
  public String duration(LinearExpression time) {
    List<String> terms = new ArrayList<>();
    withSign(time, 1).forEach(rising -> terms.add(term(rising, time, false)));
    withSign(time, -1).forEach(falling -> terms.add("-" + term(falling, time, false)));
    if (terms.isEmpty() || !time.constant().isZero()) {
      terms.add(quantities.exact(time.constant(), Unit.PLAIN));
    }
    return terms.get(0)
        + terms.stream()
            .skip(1)
            .map(term -> term.startsWith("-") ? " - " + term.substring(1) : " + " + term)
            .collect(Collectors.joining());
  }

  private String bound(
      Parameter parameter,
      LinearConstraint row,
      Function<Relation, String> verb,
      Optional<Polyhedron> room) {
    Rational coefficient = row.expression().coefficient(parameter.variable());
    Rational value = row.expression().constant().negate().dividedBy(coefficient);
    Relation relation = coefficient.signum() < 0 ? row.relation().mirrored() : row.relation();
    LinearExpression unknown = LinearExpression.variable(parameter.variable());
    return "%s %s %s"
        .formatted(
            name(parameter),
            verb.apply(parameter.isSpeed() ? relation.mirrored() : relation),
            number(
                new Limit(unknown, relation, value, parameter.unit()), List.of(parameter), room));
  }

  private String value(Parameter parameter, Rational value, Precision number) {
    return number.of(quantities.forValuesOf(List.of(parameter)), value, parameter.unit());
  }

  /** Whole coefficients would turn distances and times of day into multiples that mean nothing. */
  private LinearExpression scaledToMeanSomething(LinearExpression expression) {
    List<Parameter> times = withSign(expression, 1);
    times.addAll(withSign(expression, -1));
    boolean physical = times.removeIf(parameter -> parameter.isSpeed() || parameter.isShare());
    physical |= isTimePerCount(expression) && times.removeIf(Parameter::whole);
    if (physical && times.isEmpty()) {
      return overKilometres(expression);
    }
    physical |= times.stream().anyMatch(parameter -> parameter.unit() == Unit.CLOCK);
    return physical
        ? expression.times(expression.coefficient(times.get(0).variable()).abs().inverse())
        : expression;
  }

  /** Whether a whole parameter stands beside times in units, so that its factor is such a time. */
  private boolean isTimePerCount(LinearExpression expression) {
    return quantities.durationUnit() != Unit.PLAIN
        && !railway.wholes().names().containsAll(expression.terms().keySet());
  }

  /** Speeds alone have no natural scale; times over a few kilometres are easy to picture. */
  private static LinearExpression overKilometres(LinearExpression expression) {
    boolean tooShort =
        expression.terms().values().stream()
            .allMatch(metres -> metres.abs().compareTo(Unit.KILOMETRE.size()) < 0);
    return tooShort ? overKilometres(expression.times(Rational.of(10))) : expression;
  }

  /** A time of day, unless the times of day among the terms cancel out. */
  private Unit constantUnit(LinearExpression expression, List<Parameter> used) {
    Rational clocks = Rational.ZERO;
    for (Parameter parameter : used) {
      if (parameter.unit() == Unit.CLOCK) {
        clocks = clocks.plus(expression.coefficient(parameter.variable()));
      }
    }
    if (clocks.signum() * expression.constant().signum() < 0) {
      return Unit.CLOCK;
    }
    return used.stream()
        .filter(parameter -> !parameter.whole() || !isTimePerCount(expression))
        .filter(parameter -> !parameter.isSpeed() && !parameter.isShare())
        .filter(parameter -> parameter.unit() != Unit.CLOCK)
        .map(Parameter::unit)
        .findFirst()
        .orElse(quantities.durationUnit() == Unit.PLAIN ? Unit.SECOND : quantities.durationUnit());
  }

  private List<Parameter> withSign(LinearExpression expression, int sign) {
    return railway.parameters().stream()
        .filter(parameter -> expression.coefficient(parameter.variable()).signum() == sign)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private String sum(LinearExpression expression, int sign, boolean shares) {
    return withSign(expression, sign).stream()
        .map(parameter -> term(parameter, expression, shares))
        .collect(Collectors.joining(" + "));
  }

  private String term(Parameter parameter, LinearExpression expression, boolean shares) {
    Rational coefficient = expression.coefficient(parameter.variable()).abs();
    if (parameter.isSpeed()) {
      String distance = quantities.exact(coefficient, railway.notation().length());
      return (distance.contains("/") ? "(" + distance + ")" : distance) + "/" + name(parameter);
    }
    if (shares
        ? parameter.whole()
        : parameter.isShare() || (parameter.whole() && isTimePerCount(expression))) {
      String amount = quantities.exact(coefficient, shares ? Unit.PERCENT : Unit.PLAIN);
      return (amount.contains(" ") ? "(" + amount + ")" : amount) + "*" + name(parameter);
    }
    return coefficient.equals(Rational.ONE)
        ? name(parameter)
        : ValueText.number(coefficient) + "*" + name(parameter);
  }

  /** Such as {@code p2 = 8, v = 72km/h}, for those parameters that have a value. */
  public String valuation(Map<String, Rational> values) {
    return SafeRounding.appliesTo(railway)
        ? briefValuation(values)
        : valuation(values, QuantityText::explained);
  }

  /** As {@link #valuation}, with a marked rounding in place of a fraction that is hard to read. */
  public String briefValuation(Map<String, Rational> values) {
    return valuation(values, QuantityText::brief);
  }

  private String valuation(Map<String, Rational> values, Precision text) {
    List<Parameter> given =
        railway.parameters().stream().filter(each -> values.containsKey(each.variable())).toList();
    List<Parameter> declined =
        given.stream()
            .filter(each -> Scheme.isOption(each) && values.get(each.variable()).isZero())
            .toList();
    if (declined.size() <= MOST_DECLINED) {
      return equations(given, values, text);
    }
    List<Parameter> named = given.stream().filter(each -> !declined.contains(each)).toList();
    return (named.isEmpty() ? "" : equations(named, values, text) + ", ")
        + declined.size()
        + (named.stream().anyMatch(Scheme::isOption) ? " other" : "")
        + " options = 0";
  }

  private String equations(
      List<Parameter> parameters, Map<String, Rational> values, Precision text) {
    return parameters.stream()
        .map(
            parameter ->
                name(parameter) + " = " + value(parameter, values.get(parameter.variable()), text))
        .collect(Collectors.joining(", "));
  }
}
