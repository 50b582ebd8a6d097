package org.railsched.dsl.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.dsl.syntax.Token;

/** A name in a connection, as far as that is written yet. */
public record DraftCall(String name, boolean reverses) {
  /** The names that a connection runs through: not those in the times that follow them. */
  public static List<Mention> mentions(Statement connection) {
    List<Token> tokens = connection.tokens();
    return IntStream.range(1, tokens.size())
        .filter(i -> i == 1 || tokens.get(i - 1).is("->"))
        .mapToObj(i -> connection.mentionAt(tokens.get(i)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** One for each of the {@link #mentions}. */
  public static List<DraftCall> of(Statement connection) {
    Set<Mention> names = Set.copyOf(mentions(connection));
    List<DraftCall> calls = new ArrayList<>();
    for (Token token : connection.tokens()) {
      connection
          .mentionAt(token)
          .filter(names::contains)
          .ifPresent(name -> calls.add(new DraftCall(name.name(), false)));
      if (connection.isKeyword(token, "reverse") && !calls.isEmpty()) {
        calls.add(new DraftCall(calls.remove(calls.size() - 1).name, true));
      }
    }
    return calls;
  }

  public static List<String> names(List<DraftCall> calls) {
    return calls.stream().map(DraftCall::name).toList();
  }

  /** Two parts of a connection, with one more name between them. */
  public static List<DraftCall> joined(List<DraftCall> before, String name, List<DraftCall> after) {
    return Stream.of(before, List.of(new DraftCall(name, false)), after)
        .flatMap(List::stream)
        .toList();
  }
}
