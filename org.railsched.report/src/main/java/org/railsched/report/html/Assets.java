package org.railsched.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railsched.report.schematic.SchematicSvg;

/** The style sheet and script that every report carries. */
public final class Assets {
  private static final Pattern IMPORT =
      Pattern.compile(
          "^import \\{[^}]*} from \"(?:\\.|\\.\\./html)/([\\w.-]+)\";\n", Pattern.MULTILINE);

  private Assets() {}

  static String style() {
    return read("page.css")
        + read("timetable.css")
        + read("pictures.css")
        + read("plot.css")
        + read(SchematicSvg.class, "picture.css")
        + read(SchematicSvg.class, "theme.css")
        + read("network.css");
  }

  static String script() {
    return joined(read("main.js"));
  }

  /**
   * A module after those of the report that it imports, as one: building needs no Node, so no
   * bundler.
   */
  public static String joined(String module) {
    StringBuilder script = new StringBuilder();
    addModule(module, new HashSet<>(), script);
    return script.toString();
  }

  private static void addModule(String module, Set<String> added, StringBuilder script) {
    Matcher imports = IMPORT.matcher(module);
    while (imports.find()) {
      if (added.add(imports.group(1))) {
        addModule(read(imports.group(1)), added, script);
      }
    }
    script.append(imports.replaceAll("").replaceAll("(?m)^export ", ""));
  }

  /** How a content security policy names this script and no other. */
  public static String fingerprint(String script) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static String read(String name) {
    return read(Assets.class, name);
  }

  /** A text that is packaged beside a class. */
  public static String read(Class<?> beside, String name) {
    try (InputStream in = beside.getResourceAsStream(name)) {
      // A browser turns CRLF into LF before it takes the fingerprint.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
