package org.railsched.formats.importing;

import org.railsched.model.Diagnostic;
import org.railsched.model.Source;

/** Why a file cannot be converted, and where. Its code gets the format's name in front. */
public final class ImportRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String code;
  private final String member;
  private final int line;

  /** A fault in one of the files of a zip file or folder. */
  public ImportRefusal(String code, String member, int line, String message) {
    super(NamePool.clean(message));
    this.code = code;
    this.member = member;
    this.line = line;
  }

  public ImportRefusal(String code, int line, String message) {
    this(code, "", line, message);
  }

  /** A fault of one thing; the complaint continues a sentence that begins with its name. */
  public ImportRefusal(String code, Origin origin, String complaint) {
    this(code, origin.member(), origin.line(), origin + " " + complaint);
  }

  /** 0 if the fault is of the whole file. */
  public int line() {
    return line;
  }

  Diagnostic in(String file, String format) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        format + "-" + code,
        getMessage(),
        source(file, member, line),
        0,
        "");
  }

  static Source source(String file, String member, int line) {
    String whole = member.isEmpty() ? file : file + "/" + NamePool.clean(member);
    return new Source(whole, line, line > 0 ? 1 : 0);
  }
}
