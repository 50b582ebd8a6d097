package org.railsched.engine.survey;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.check.Objective;
import org.railsched.model.io.AtomicFiles;
import org.railsched.model.io.TextFiles;
import org.railsched.model.operations.Operations;

/**
 * The file in which a study waits to be taken up again. Its proofs are believed, so it is tied to
 * its question by a digest of the operations, and guarded against damage by another.
 */
public final class CheckpointFile {
  private static final String FORMAT = "railsched-checkpoint";
  private static final int VERSION = 1;
  private static final String ADVICE = " Give another file, or delete it to start afresh.";

  private record Pages(Map<Integer, Ledger> ledgers) {}

  private final Path file;
  private final String model;
  private final String question;
  private final String modelDigest;
  private final String questionDigest;

  /**
   * @param model its name, for messages
   * @param objective empty for a region
   */
  public CheckpointFile(
      Path file, String model, Operations operations, Optional<Objective> objective) {
    this.file = file;
    this.model = model;
    question =
        objective
            .map(goal -> (goal.maximize() ? "the greatest " : "the least ") + goal.text())
            .orElse("the whole answer");
    modelDigest = digestOf(out -> SurveyJson.writeEssence(operations, out));
    questionDigest = digestOf(objective.map(goal -> SurveyJson.write(goal.gain())).orElse(""));
  }

  /** What it holds. A new one is written at once, so that a bad place shows before the search. */
  Map<Integer, Ledger> open() {
    String text;
    try {
      text = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    } catch (IOException problem) {
      throw new CheckpointException(
          "Cannot read " + file + ": " + TextFiles.reason(problem) + ".", problem);
    }
    if (text.isBlank()) {
      write(Map.of());
      return Map.of();
    }
    if (!text.contains(FORMAT)) {
      throw new CheckpointException(file + " is no checkpoint of Railsched. Give another file.");
    }
    try {
      return ledgersIn(JsonParser.parseString(text).getAsJsonObject());
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException problem) {
      throw new CheckpointException(damaged(), problem);
    }
  }

  private String damaged() {
    return "The checkpoint " + file + " is damaged." + ADVICE;
  }

  private String textOf(JsonObject whole, String field) {
    if (!whole.has(field)) {
      throw new CheckpointException(damaged());
    }
    return whole.get(field).getAsString();
  }

  private Map<Integer, Ledger> ledgersIn(JsonObject whole) {
    String version = textOf(whole, "formatVersion");
    if (!version.equals(String.valueOf(VERSION))) {
      throw new CheckpointException(
          "The checkpoint %s has format %s, and this Railsched reads format %d. Use the Railsched that wrote it."
              .formatted(file, version, VERSION));
    }
    String theirs = textOf(whole, "model");
    if (!textOf(whole, "modelDigest").equals(modelDigest)) {
      throw new CheckpointException(
          (theirs.equals(model)
                  ? "%s is the checkpoint of another form of %s. The model, the values set, the trains kept or Railsched itself have changed."
                      .formatted(file, theirs)
                  : "%s is the checkpoint of another model, %s, and not of %s."
                      .formatted(file, theirs, model))
              + ADVICE);
    }
    if (!textOf(whole, "questionDigest").equals(questionDigest)) {
      throw new CheckpointException(
          "%s is the checkpoint of the search for %s of %s, and not for %s."
                  .formatted(file, textOf(whole, "question"), theirs, question)
              + ADVICE);
    }
    JsonElement study = whole.get("study");
    if (!textOf(whole, "studyDigest").equals(digestOf(String.valueOf(study)))) {
      throw new CheckpointException(damaged());
    }
    return SurveyJson.read(study, Pages.class).ledgers;
  }

  void write(Map<Integer, Ledger> ledgers) {
    String study = SurveyJson.write(new Pages(ledgers));
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject().name("format").value(FORMAT).name("formatVersion").value(VERSION);
      json.name("model").value(model).name("modelDigest").value(modelDigest);
      json.name("question").value(question).name("questionDigest").value(questionDigest);
      json.name("studyDigest").value(digestOf(study)).name("study").jsonValue(study).endObject();
      AtomicFiles.write(file, text + "\n");
    } catch (IOException problem) {
      throw new CheckpointException(
          "Cannot write the checkpoint " + file + ": " + TextFiles.reason(problem) + ".", problem);
    }
  }

  private interface Writing {
    void to(Writer out) throws IOException;
  }

  private static String digestOf(String text) {
    return digestOf(out -> out.write(text));
  }

  private static String digestOf(Writing text) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (Writer out =
          new BufferedWriter(
              new OutputStreamWriter(
                  new DigestOutputStream(OutputStream.nullOutputStream(), digest),
                  StandardCharsets.UTF_8))) {
        text.to(out);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException | IOException impossible) {
      throw new IllegalStateException("every Java can make a digest", impossible);
    }
  }
}
