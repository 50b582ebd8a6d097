package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;
import org.railsched.dsl.text.DecodedText;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;

/** A file means the same however it was saved, and in whatever locale it is read. */
class EncodingTest {
  private static final String MODEL =
      """
      // Genève
      parameter limit in [0.5, 20]
      network n { segment a duration 1.5 boundary "Zürich HB" joins a boundary Genève joins a }
      train IC { connection "Zürich HB" -> Genève }
      constraint arrival(IC, Genève) <= limit
      """;

  private static final String MEANING = Models.meaning(Models.railway(MODEL));

  @TempDir Path folder;

  private LoadResult load(byte[] bytes) throws IOException {
    return new RailLoader().load(Files.write(folder.resolve("model.rail"), bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void readsUnicodeAndCanSaveItTheSameWay(String charset, boolean mark) throws IOException {
    byte[] bytes = ((mark ? "\uFEFF" : "") + MODEL).getBytes(charset);

    LoadResult result = load(bytes);

    assertThat(result.diagnostics()).isEmpty();
    assertThat(Models.meaning(result.railway().orElseThrow())).isEqualTo(MEANING);
    assertThat(DecodedText.read(new ByteArrayInputStream(bytes)).encode(MODEL)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void otherLineEndsKeepMeaningAndLineNumbers(String lineEnd) {
    assertThat(Models.meaning(Models.railway(MODEL.replace("\n", lineEnd)))).isEqualTo(MEANING);
    Diagnostic error =
        Models.load(MODEL.replace("<= limit", "<= limt").replace("\n", lineEnd))
            .diagnostics()
            .get(0);
    assertThat(error.source()).isEqualTo(new Source("model.rail", 5, 35));
    assertThat(error.sourceLine()).isEqualTo("constraint arrival(IC, Genève) <= limt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00A0", "\u202F"})
  void aNonBreakingSpaceIsASpace(String space) {
    assertThat(Models.meaning(Models.railway(MODEL.replace(" ", space)))).isEqualTo(MEANING);
  }

  @Test
  void windows1252IsReadWithAWarning() throws IOException {
    LoadResult result = load(MODEL.getBytes("windows-1252"));

    assertThat(Models.codes(result)).containsExactly("legacy-encoding");
    assertThat(result.diagnostics().get(0).source().column()).isEqualTo(7);
    assertThat(Models.meaning(result.railway().orElseThrow())).isEqualTo(MEANING);
  }

  @Test
  void aStrayByteInUtf8IsNotTakenForWindows1252() throws IOException {
    byte[] bytes = (MODEL + "// ?").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;

    assertThat(load(bytes).diagnostics())
        .map(Diagnostic::message)
        .containsExactly(
            "Cannot read the file: it is UTF-8 text, but line 6 has bytes that are not.");
  }

  @Test
  void whatIsNotTextIsRefused() throws IOException {
    assertThat(Models.codes(load(new byte[] {'P', 'K', 3, 4, 0, 0, 1})))
        .containsExactly("unreadable-file");
    assertThat(Models.codes(load(new byte[] {(byte) 0xFF, (byte) 0xFE, 'a'})))
        .containsExactly("unreadable-file");
  }

  @Test
  void anEmptyFileIsAModel() throws IOException {
    assertThat(load(new byte[0]).railway().orElseThrow().trains()).isEmpty();
  }

  @Test
  void columnsCountCharactersAsPeopleDo() {
    Diagnostic error = Models.load("\uFEFFconstant 𠮷 = 𠮷田").diagnostics().get(0);

    assertThat(error.source().column()).isEqualTo(14);
    assertThat(error.length()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    String wrong = "IMPORT \"x\"\nconstant k = 1MIN\nconstant j = \u0007";
    List<Diagnostic> expected = Models.load(wrong).diagnostics();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(Models.meaning(Models.railway(MODEL))).isEqualTo(MEANING);
      assertThat(Models.load(wrong).diagnostics()).hasSize(3).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }
}
