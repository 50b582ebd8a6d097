package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Row;

/** What an answer's region must look like, checked without the simplifier. */
public final class Simplicity {
  private Simplicity() {}

  /** Each way in which the region could be shorter. */
  public static List<String> faults(Region region, Piece domain) {
    List<String> faults = new ArrayList<>();
    List<Piece> pieces = region.pieces();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (new Region(without(pieces, i)).covers(piece.and(domain))) {
        faults.add(piece + " is empty or lies inside the other pieces");
      }
      for (int k = 0; k < piece.rows().size(); k++) {
        Row row = piece.rows().get(k);
        if (new Piece(without(piece.rows(), k)).and(domain).implies(row)) {
          faults.add(row + " is redundant in " + piece);
        }
        if (!row.expression().terms().values().stream().allMatch(Rational::isWhole)) {
          faults.add(row + " has a coefficient that is not whole");
        }
      }
      for (Piece earlier : pieces.subList(0, i)) {
        if (midpointsStayIn(earlier, piece, domain) && midpointsStayIn(piece, earlier, domain)) {
          faults.add("the union of " + earlier + " and " + piece + " is convex");
        }
      }
    }
    return faults;
  }

  private static <T> List<T> without(List<T> all, int index) {
    List<T> rest = new ArrayList<>(all);
    rest.remove(index);
    return rest;
  }

  /**
   * Whether the midpoint of a point of one piece and a point of the other's closure is always in
   * their union. With the closure, this excuses a convex union that no rows can describe, such as
   * an open triangle with one of its corners.
   */
  private static boolean midpointsStayIn(Piece one, Piece other, Piece domain) {
    Function<String, Linear> first = name -> Linear.variable("first " + name);
    Function<String, Linear> second = name -> Linear.variable("second " + name);
    Function<String, Linear> middle =
        name -> first.apply(name).plus(second.apply(name)).times(Rational.of(1, 2));
    Piece closure = new Piece(other.rows().stream().map(Row::closed).toList());
    Piece ends = at(one.and(domain), first).and(at(closure.and(domain), second));
    for (Row outsideOne : negations(one)) {
      for (Row outsideOther : negations(other)) {
        if (!ends.and(at(Piece.of(outsideOne, outsideOther), middle)).isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Row> negations(Piece piece) {
    return piece.rows().stream().flatMap(row -> row.negations().stream()).toList();
  }

  private static Piece at(Piece piece, Function<String, Linear> point) {
    return new Piece(
        piece.rows().stream()
            .map(row -> new Row(row.expression().substitute(point), row.relation()))
            .toList());
  }
}
