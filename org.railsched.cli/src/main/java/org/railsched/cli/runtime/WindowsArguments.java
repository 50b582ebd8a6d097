package org.railsched.cli.runtime;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * Java on Windows takes its arguments in the system's code page, where {@code Łódź} may become
 * {@code Lódz}. The environment keeps every character, so the launcher leaves a copy there.
 */
public final class WindowsArguments {
  private static final String VARIABLE = "RAILSCHED_ARGUMENTS";

  private WindowsArguments() {}

  /** The arguments as they were typed. */
  public static String[] restored(String[] given) {
    String line = System.getenv(VARIABLE);
    boolean launched = line != null && Long.getLong("railsched.launcher", -1) == 0;
    return launched
        ? restored(given, line, Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")))
        : given;
  }

  /** Java's own are better while they are whole, since it has expanded their wildcards. */
  static String[] restored(String[] given, String line, Charset codePage) {
    return codePage.newEncoder().canEncode(line) ? given : split(line).toArray(String[]::new);
  }

  /** By the rules of Microsoft's C runtime: backslashes are special only before a quote. */
  private static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = null;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      if (!quoted && (next == ' ' || next == '\t')) {
        if (argument != null) {
          arguments.add(argument.toString());
        }
        argument = null;
      } else {
        argument = argument == null ? new StringBuilder() : argument;
        if (next == '"') {
          argument.setLength(argument.length() - (backslashes + 1) / 2);
        }
        if (next != '"' || backslashes % 2 == 1) {
          argument.append(next);
        } else if (quoted && line.startsWith("\"", i + 1)) {
          argument.append(line.charAt(++i));
        } else {
          quoted = !quoted;
        }
      }
      backslashes = next == '\\' ? backslashes + 1 : 0;
    }
    if (argument != null) {
      arguments.add(argument.toString());
    }
    return arguments;
  }
}
