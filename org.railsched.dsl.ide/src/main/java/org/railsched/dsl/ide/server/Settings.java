package org.railsched.dsl.ide.server;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.railsched.api.Solver;
import org.railsched.model.check.CheckerException;

/**
 * How to check a schedule. A part that the editor leaves out is null.
 *
 * @param timeoutSeconds 0 for no limit
 */
record Settings(String backend, String imitatorPath, Double timeoutSeconds) {
  static final String BUILTIN = "builtin";
  static final String IMITATOR = "imitator";
  static final Settings DEFAULT = new Settings(BUILTIN, "", 0.0);

  /** From an object that holds them, or that has them under "railsched". */
  static Optional<Settings> read(Object json) {
    if (!(json instanceof JsonObject object)) {
      return Optional.empty();
    }
    JsonElement own = object.has("railsched") ? object.get("railsched") : object;
    return Optional.ofNullable(new Gson().fromJson(own, Settings.class))
        .filter(
            settings -> object.has("railsched") || !settings.equals(new Settings(null, null, null)))
        .map(settings -> settings.or(DEFAULT));
  }

  Settings or(Settings other) {
    return new Settings(
        backend == null ? other.backend : backend,
        imitatorPath == null ? other.imitatorPath : imitatorPath,
        timeoutSeconds == null ? other.timeoutSeconds : timeoutSeconds);
  }

  String backendTitle() {
    return backend.equals(IMITATOR) ? "IMITATOR" : "the built-in engine";
  }

  /** If IMITATOR is missing, the advice names the given setting. */
  Solver solver(String imitatorSetting) throws CheckerException {
    Solver solver = unlimited(imitatorSetting);
    return timeoutSeconds > 0
        ? solver.within(Duration.ofMillis((long) (timeoutSeconds * 1000)))
        : solver;
  }

  private Solver unlimited(String imitatorSetting) throws CheckerException {
    if (backend.equals(BUILTIN)) {
      return Solver.builtin();
    } else if (!backend.equals(IMITATOR)) {
      throw new CheckerException(
          "There is no back end '" + backend + "': choose builtin or imitator.");
    }
    try {
      Optional<Path> chosen =
          Optional.of(imitatorPath).filter(path -> !path.isBlank()).map(Path::of);
      return Solver.imitator(chosen, imitatorSetting);
    } catch (InvalidPathException e) {
      throw new CheckerException("IMITATOR's path is not valid: " + e.getMessage(), e);
    }
  }
}
