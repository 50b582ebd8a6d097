package org.railsched.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Converts between the text of a name or path and its value. Numbers stay text, to stay exact. */
public final class NameConverter implements IValueConverterService {
  @Override
  public Object toValue(String text, String rule, INode node) {
    return text == null ? null : read(text, simpleName(rule));
  }

  /** The value of a text that the rule of this name has taken. */
  static String read(String text, String rule) {
    return switch (rule) {
      case "Name", "Word" -> NameSyntax.read(text.strip());
      case "STRING" -> NameSyntax.unquote(text);
      default -> text;
    };
  }

  @Override
  public String toString(Object value, String rule) {
    return switch (simpleName(rule)) {
      case "Name" -> NameSyntax.write(value.toString());
      case "Word" -> NameSyntax.writeWord(value.toString());
      case "STRING" -> "\"" + value + "\"";
      default -> value.toString();
    };
  }

  private static String simpleName(String rule) {
    return rule.substring(rule.lastIndexOf('.') + 1);
  }
}
