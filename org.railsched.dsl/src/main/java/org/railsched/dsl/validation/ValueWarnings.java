package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.Map;
import java.util.Optional;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.ValueDecl;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;

/** Warns of parameters and constants that nothing uses, or that no value is left for. */
final class ValueWarnings {
  private final Symbols symbols;
  private final Issues findings;
  private final DomainQueries domain;

  ValueWarnings(ValidationContext context, DomainQueries domain) {
    this.symbols = context.symbols();
    this.findings = context.findings();
    this.domain = domain;
  }

  /** Whether the domain has a valuation; without one every other warning would apply. */
  boolean check() {
    Map<String, Named> values = symbols.declared(Namespace.VALUE);
    for (Named value : values.values()) {
      if (symbols.usesOf(value).isEmpty()) {
        String noun = NameRules.nounOf((ValueDecl) value) + " ";
        findings.add(
            Code.UNUSED_VALUE,
            value,
            SourceSpans.name(value),
            "The " + noun + quote(value.getName()) + " is never used.",
            findings.removal("Remove the " + noun + value.getName(), value));
      }
    }
    Optional<Named> empty = domain.withoutValues().map(parameter -> values.get(parameter.name()));
    empty.ifPresent(
        parameter ->
            findings.add(
                Code.EMPTY_DOMAIN,
                parameter,
                SourceSpans.name(parameter),
                "Every value of "
                    + quote(parameter.getName())
                    + " makes some duration, slack or supplement negative, so no schedule exists."));
    return empty.isEmpty();
  }
}
