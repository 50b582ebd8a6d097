package org.railsched.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.formats.importing.ImportResult;
import org.railsched.model.Diagnostic;

class OsmFilesTest {
  private static final MapSketch MAP = MapSketch.doubleTrack();

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static ImportResult convert(byte[] content) {
    return ImportedMap.convert(content, ImportedMap.WHOLE);
  }

  /** The examples in the heading's warnings go by line, which not every encoding has. */
  private static String network(byte[] content) {
    String text = convert(content).text().orElseThrow();
    return text.substring(text.indexOf("\nnetwork"));
  }

  @Test
  void everyEncodingGivesTheSameNetwork() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(bytes(MAP.xml()));
    }
    assertThat(
            List.of(
                MAP.pbf(),
                packed.toByteArray(),
                bytes(MAP.json()),
                bytes("\uFEFF\r\n" + MAP.json()),
                MAP.json().getBytes(StandardCharsets.UTF_16),
                MAP.xml().getBytes(StandardCharsets.UTF_16LE)))
        .extracting(OsmFilesTest::network)
        .containsOnly(network(bytes(MAP.xml())));
  }

  @Test
  void aWayIsCutWhereItsNodesAreMissingOrDeleted() {
    String xml = new MapSketch().rail("0,0 100,0 200,0 300,0 400,0").xml();
    ImportedMap map =
        ImportedMap.of(
            xml.replace("<node id='3'", "<node action='delete' id='3'"), ImportedMap.WHOLE);
    assertThat(map.metres()).isEqualTo(200);
    assertThat(map.warnings()).contains("missing-nodes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<osm/> | no-tracks",
        "<osm><way id='1'><nd ref='1'/><nd ref='2'/><tag k='railway' v='rail'/></way></osm> | no-tracks",
        "<osm><way id='1'><tag k='railway' v='rail'/></way></osm> | incomplete",
        "<osm><node id='1' lat='50,1' lon='8'/></osm> | number",
        "<osm><node id='1' lat='NaN' lon='8'/></osm> | position",
        "<osm><remark>runtime error: Query timed out</remark></osm> | incomplete",
        "<osm><node id='1' | not-xml",
        "<osmChange/> | not-a-map",
        "{\"type\": \"FeatureCollection\"} | not-a-map",
        "{\"elements\": [{\"id\": 1 | incomplete",
        "{\"elements\": [{\"id\": []}]} | not-json",
        "{\"elements\": []} {} | not-json",
        "BZh9 | unsupported"
      })
  void whatIsNoMapIsRefused(String content, String code) {
    assertThat(convert(bytes(content)).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("osm-" + code);
  }

  @Test
  void aBlockThatUnpacksToTooMuchIsRefused() throws IOException {
    assertThat(convert(MapSketch.pbf(new byte[33 << 20])).diagnostics().get(0).message())
        .contains("block 2", "32 MB");
  }

  @Test
  void tooManySwitchesAndEndsAreRefusedWithTheWayOut() {
    MapSketch map = new MapSketch();
    for (int i = 0; i <= 25_000; i++) {
      map.rail("0," + i + " 100," + i);
    }
    assertThat(convert(bytes(map.xml())).diagnostics().get(0).message())
        .contains("over 50000 switches and ends", "--between");
  }

  @Test
  void aDamagedFileIsConvertedOrRefusedButNeverCrashes() throws IOException {
    Random random = new Random(1);
    for (byte[] whole : List.of(MAP.pbf(), bytes(MAP.json()), bytes(MAP.xml()))) {
      assertThat(convert(Arrays.copyOf(whole, whole.length - 3)).text()).isEmpty();
      for (int round = 0; round < 100; round++) {
        byte[] damaged = whole.clone();
        damaged[random.nextInt(whole.length)] = (byte) ('0' + random.nextInt(10));
        assertThat(convert(damaged).diagnostics())
            .noneMatch(fault -> fault.code().equals("osm-invalid-network"));
      }
    }
  }
}
