package org.railsched.dsl.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.lowering.WrittenTime.Kind;
import org.railsched.dsl.rail.Bracketed;
import org.railsched.dsl.rail.ConstantDecl;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.Literal;
import org.railsched.dsl.rail.Negation;
import org.railsched.dsl.rail.ParameterDecl;
import org.railsched.dsl.rail.Product;
import org.railsched.dsl.rail.Sum;
import org.railsched.dsl.rail.Transfer;
import org.railsched.dsl.rail.ValueDecl;
import org.railsched.dsl.rail.ValueRef;
import org.railsched.dsl.rail.ValueUse;
import org.railsched.dsl.rail.VisitKeyword;
import org.railsched.dsl.rail.VisitTime;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.model.Parameter;
import org.railsched.model.Unit;
import org.railsched.model.exact.Rational;

/**
 * Tells which numbers of a valid model stand for moments, and which for durations. Moments are
 * counted with their signs: they cancel in a duration and in a comparison, and one is left in a
 * moment. A time of day that upsets the count is used as a duration, and a bare number that
 * completes it as a moment.
 */
final class TimeReading {
  /** Constants can double a sum at each level, and a warning is not worth that time. */
  private static final int MOST_EXPANSIONS = 100;

  /** One operand of a sum, with the sign that it counts with. */
  private record Summand(Expression place, int sign, Quantity value) {}

  private final Symbols symbols;
  private final Evaluator evaluator;
  private final Map<String, Parameter> parameters = new HashMap<>();
  private final Map<ValueDecl, Boolean> factors = new HashMap<>();
  private final List<WrittenTime> found = new ArrayList<>();

  TimeReading(Symbols symbols, Function<ValueRef, Quantity> values, List<Parameter> parameters) {
    this.symbols = symbols;
    this.evaluator = new Evaluator(values);
    parameters.forEach(parameter -> this.parameters.put(parameter.name(), parameter));
  }

  List<WrittenTime> read(List<TimeUse> uses) {
    for (TimeUse use : uses) {
      if (!(use.value().eContainer() instanceof ParameterDecl owner && isPlainFactor(owner))) {
        new Count(use).judge();
      }
    }
    return found;
  }

  /** Whether it is a number that scales a quantity, as in {@code k * 1min}, and so is no time. */
  private boolean isPlainFactor(ValueDecl declared) {
    if (declared instanceof ParameterDecl
        && parameters.get(declared.getName()).unit() != Unit.PLAIN) {
      return false;
    }
    return factors.computeIfAbsent(
        declared,
        key ->
            symbols.usesOf(key).stream()
                .map(use -> EcoreUtil2.getContainerOfType(use, Product.class))
                .anyMatch(
                    product ->
                        product != null
                            && (key instanceof ConstantDecl
                                || valueOf(product).filter(TimeReading::isPlain).isEmpty())));
  }

  private static boolean isPlain(Quantity value) {
    return value.dimension().equals(Dimension.PLAIN);
  }

  /** Empty if it has a visit. */
  private Optional<Quantity> valueOf(Expression expression) {
    try {
      return Optional.of(evaluator.evaluate(expression));
    } catch (EvaluationException e) {
      return Optional.empty();
    }
  }

  /** The moments of one use. */
  private final class Count {
    private final TimeUse use;
    private final List<Summand> clocks = new ArrayList<>();
    private final List<Summand> numbers = new ArrayList<>();
    private final List<Summand> unknowns = new ArrayList<>();
    private int excess;
    private int expansions;
    private boolean countable;
    private boolean aboutTime;

    Count(TimeUse use) {
      this.use = use;
      countable = use.role() != TimeUse.Role.EITHER;
      aboutTime = use.against().isEmpty();
      excess = use.role() == TimeUse.Role.MOMENT ? -1 : 0;
      add(use.value(), 1);
      use.against().ifPresent(other -> add(other, -1));
    }

    private void add(Expression part, int sign) {
      if (part instanceof Sum sum) {
        for (int i = 0; i < sum.getOperands().size(); i++) {
          boolean minus = i > 0 && sum.getOperators().get(i - 1).equals("-");
          add(sum.getOperands().get(i), minus ? -sign : sign);
        }
      } else if (part instanceof Bracketed bracketed) {
        add(bracketed.getInner(), sign);
      } else if (part instanceof Negation negation) {
        add(negation.getOperand(), negation.getSigns().size() % 2 == 0 ? sign : -sign);
      } else if (part instanceof Transfer transfer) {
        add(transfer.getTo(), sign);
        add(transfer.getFrom(), -sign);
      } else if (part instanceof VisitTime visit) {
        aboutTime = true;
        excess += visit.getKeyword() == VisitKeyword.WAIT ? 0 : sign;
      } else if (part instanceof ValueUse name) {
        addNamed(name, sign);
      } else {
        addValue(part, sign);
      }
    }

    private void addNamed(ValueUse name, int sign) {
      ValueDecl declared = symbols.resolve(name.getValue(), ValueDecl.class).orElseThrow();
      Quantity value = evaluator.evaluate(name);
      if (declared instanceof ConstantDecl constant) {
        // Giving such a constant a unit would spoil its other uses, so it is marked here.
        if ((isPlain(value) && isPlainFactor(constant)) || ++expansions > MOST_EXPANSIONS) {
          addValue(name, sign);
        } else {
          add(constant.getValue(), sign);
        }
      } else if (parameters.get(declared.getName()).unit() == Unit.CLOCK) {
        addClock(new Summand(name, sign, value));
      } else if (!parameters.get(declared.getName()).whole()) {
        aboutTime |= !isPlainFactor(declared);
        unknowns.add(new Summand(name, sign, value));
      }
    }

    private void addValue(Expression part, int sign) {
      Optional<Quantity> value = valueOf(part);
      boolean clock = value.isPresent() && value.get().unit() == Unit.CLOCK;
      if (clock && part instanceof Literal) {
        addClock(new Summand(part, sign, value.get()));
      } else if (clock || value.isEmpty()) {
        countable = false;
        aboutTime = true;
        // A multiple of a time of day is no time of day.
        for (Expression factor :
            part instanceof Product product ? product.getOperands() : List.<Expression>of()) {
          noteIfClock(Kind.CLOCK_AS_DURATION, factor);
        }
      } else {
        aboutTime |= !isPlain(value.get());
        if (value.get().isConstant()) {
          numbers.add(new Summand(part, sign, value.get()));
        }
      }
    }

    private void addClock(Summand clock) {
      aboutTime = true;
      excess += clock.sign;
      clocks.add(clock);
    }

    void judge() {
      // Of 08:15 + 0:30, the smaller is the duration.
      clocks.sort(Comparator.comparing(this::size));
      for (Summand clock : clocks) {
        boolean surplus = countable && clock.sign * excess > 0 && !cancelled(size(clock));
        excess -= surplus ? clock.sign : 0;
        Kind kind = surplus ? Kind.CLOCK_AS_DURATION : Kind.CLOCK_AS_MOMENT;
        if (clock.place instanceof ValueUse name && surplus) {
          ParameterDecl declared = (ParameterDecl) symbols.resolve(name.getValue()).orElseThrow();
          noteIfClock(kind, declared.getLow());
          noteIfClock(kind, declared.getHigh());
        } else {
          noteIfClock(kind, clock.place);
        }
      }
      numbers.sort(Comparator.comparing(this::size).reversed());
      for (Summand number : aboutTime ? numbers : List.<Summand>of()) {
        boolean moment = countable && number.sign * excess < 0 && !cancelled(Rational.ZERO);
        excess += moment ? number.sign : 0;
        if (isPlain(number.value) && !number.value.constant().isZero()) {
          note(moment ? Kind.BARE_AS_MOMENT : Kind.BARE_AS_DURATION, number.place, size(number));
        } else if (moment && number.value.unit() == Unit.HOUR) {
          note(Kind.HOURS_AS_MOMENT, number.place, size(number));
        }
      }
    }

    /** Counts a parameter as a moment, if that lessens the excess and its range reaches so far. */
    private boolean cancelled(Rational time) {
      for (Summand unknown : unknowns) {
        if (unknown.sign * excess < 0
            && parameterOf(unknown).high().map(high -> high.compareTo(time) >= 0).orElse(true)) {
          excess += unknown.sign;
          unknowns.remove(unknown);
          return true;
        }
      }
      return false;
    }

    private Parameter parameterOf(Summand named) {
      return parameters.get(symbols.nameIn(((ValueUse) named.place).getValue()));
    }

    private Rational size(Summand summand) {
      return summand.value.isConstant() ? summand.value.constant() : parameterOf(summand).low();
    }

    private void noteIfClock(Kind kind, Expression place) {
      if (place instanceof Literal literal) {
        Quantity value = evaluator.evaluate(literal);
        if (value.unit() == Unit.CLOCK) {
          note(kind, place, value.constant());
        }
      }
    }

    private void note(Kind kind, Expression place, Rational seconds) {
      found.add(new WrittenTime(kind, place, seconds, use.value()));
    }
  }
}
