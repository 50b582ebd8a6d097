package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.formats.importing.ImportResult;
import org.railsched.model.Diagnostic;
import org.railsched.model.Node;

class XmlInputTest {
  private static final String NAME = "Valeb\u00F8";
  private static final String BODY = Xml.railml2(Xml.track("m", NAME, 100, "B"));

  private static String declared(String encoding) {
    return "<?xml version='1.0' encoding='" + encoding + "'?>\r\n" + BODY;
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, false",
    "UTF-8, UTF-8, true",
    "ISO-8859-1, ISO-8859-1, false",
    "windows-1252, windows-1252, false",
    "IBM865, IBM865, false",
    "UTF-16, UTF-16LE, true",
    "UTF-16, UTF-16BE, true",
    "UTF-16, UTF-16LE, false",
    "UTF-16, UTF-16BE, false",
    "UTF-32, UTF-32LE, true",
    "UTF-32, UTF-32BE, true",
    "UTF-8, UTF-16LE, true",
    "utf-16, UTF-8, false",
    "ISO-8859-1, UTF-8, true"
  })
  void theEncodingIsHonoured(String declared, String real, boolean byteOrderMark) {
    byte[] bytes =
        ((byteOrderMark ? "\uFEFF" : "") + declared(declared)).getBytes(Charset.forName(real));
    assertThat(Imported.of(bytes).names(Node.Kind.BOUNDARY)).containsExactly(NAME, "B");
  }

  @Test
  void aWrongEncodingIsRefusedOnItsLine() {
    Diagnostic refusal =
        Imported.refusal(("\n\n " + declared("UTF-8")).getBytes(StandardCharsets.ISO_8859_1));
    assertThat(refusal.code()).isEqualTo("railml-encoding");
    assertThat(refusal.source().line()).isEqualTo(6);
    assertThat(Imported.refusal(declared("klingon")).message()).contains("klingon");
  }

  static Stream<String> spellings() {
    return Stream.of(
        BODY.replaceAll("<(/?)", "<$1r:").replace("xmlns=", "xmlns:r="),
        BODY.replaceFirst(" xmlns='.*?'", ""),
        BODY.replaceAll("</?railml.*?>", ""),
        BODY.replace("pos='100'", "pos=' 1.0E2 '"),
        BODY.replace("pos='100'", "pos='100.00000000000001' xmlns:x='urn:x' x:pos='7'"),
        BODY.replace("<tracks>", "<tracks><!-- none --><x:track xmlns:x='urn:x' id='foreign'/>"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void theSpellingOfTheXmlDoesNotMatter(String xml) {
    assertThat(Imported.of(xml).runs()).containsExactly("B-" + NAME + " 100");
  }

  @Test
  void noDtdOrEntityIsRead(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("name.txt"), "outside");
    Path dtd = Files.writeString(folder.resolve("railml.dtd"), "<!ENTITY name 'outside'>");
    for (String doctype :
        List.of(
            "SYSTEM '" + dtd.toUri() + "'",
            "[<!ENTITY name SYSTEM '" + text.toUri() + "'>]",
            "[<!ENTITY % all SYSTEM '" + dtd.toUri() + "'> %all;]")) {
      Diagnostic refusal =
          Imported.refusal("<!DOCTYPE railml " + doctype + ">" + BODY.replace(NAME, "&name;"));
      assertThat(refusal.code()).isEqualTo("railml-doctype");
      assertThat(refusal.message()).doesNotContain("outside");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', not-xml",
    "network x {}, not-xml",
    "PK\3\4x, bad-zip",
    "<railml><infrastructure>, not-xml",
    "<railml/><railml/>, not-xml",
    "<html/>, not-railml",
    "<railml><timetable/></railml>, no-tracks"
  })
  void whatIsNoNetworkIsRefused(String content, String code) {
    assertThat(Imported.refusal(content).code()).isEqualTo("railml-" + code);
  }

  @Test
  void aMissingFileOrAFolderIsRefused(@TempDir Path folder) {
    assertThat(RailmlImporter.convert(folder).diagnostics().get(0).message()).contains("folder");
    assertThat(RailmlImporter.convert(folder.resolve("x")).diagnostics().get(0).message())
        .contains("no such file");
  }

  @Test
  void deepNestingIsSkippedOrRefused() {
    String foreign = "<x>".repeat(20_000) + "</x>".repeat(20_000);
    assertThat(Imported.of(BODY.replace("<tracks>", "<tracks>" + foreign)).runs()).hasSize(1);
    assertThat(Imported.refusal("<railml>" + "<tracks>".repeat(20_000)).code())
        .isEqualTo("railml-too-large");
  }

  @Test
  void aLongLineNeedsNoDeepStack() {
    int last = 5000;
    String[] tracks =
        IntStream.rangeClosed(0, last)
            .mapToObj(
                i ->
                    Xml.track(
                        "t" + i,
                        i == 0 ? "A" : "b" + i + ">e" + (i - 1),
                        10,
                        i == last ? "B" : "e" + i + ">b" + (i + 1),
                        i == last ? Xml.speed(10, "down", "80") : ""))
            .toArray(String[]::new);
    assertThat(Imported.of(Xml.railml2(tracks)).lines())
        .startsWith("segment t0 length 50010m speed 80km/h");
  }

  @Test
  void aDamagedFileIsConvertedOrRefusedButNeverCrashes() throws IOException {
    Random random = new Random(1);
    List<String> values =
        List.of(
            "",
            "0",
            "1",
            "-3",
            "2000",
            "0.5",
            "c1",
            "c6",
            "e2",
            "station",
            "r12",
            "end",
            "incoming",
            "None");
    int converted = 0;
    for (Path file : List.of(MillbrookTest.VERSION_2, MillbrookTest.VERSION_3)) {
      String[] pieces = Files.readString(file).replaceFirst("<\\?.*", "").split("\"", -1);
      for (int round = 0; round < 200; round++) {
        String[] changed = pieces.clone();
        for (int i = 0; i < 4; i++) {
          changed[1 + 2 * random.nextInt(pieces.length / 2)] =
              values.get(random.nextInt(values.size()));
        }
        ImportResult result =
            Imported.convert(String.join("\"", changed).getBytes(StandardCharsets.UTF_8));
        assertThat(result.diagnostics())
            .noneMatch(fault -> fault.code().equals("railml-invalid-network"));
        converted += result.text().isPresent() ? 1 : 0;
      }
    }
    assertThat(converted).isBetween(20, 380);
  }

  private static byte[] zipped(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(BODY.getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void aZippedFileIsReadIfItIsClearWhich() throws IOException {
    assertThat(Imported.of(zipped("notes.xml", "export/line.railML")).runs())
        .containsExactly("B-" + NAME + " 100");
    assertThat(Imported.refusal(zipped("a.xml", "b.xml")).message()).contains("a.xml and b.xml");
    assertThat(Imported.refusal(zipped("a.txt")).code()).isEqualTo("railml-bad-zip");
  }
}
