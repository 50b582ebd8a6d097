package org.railsched.formats.importing.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railsched.formats.importing.ImportRefusal;

class FileBundleTest {
  @TempDir Path folder;

  private Path zip(int size, String... names) throws IOException {
    Path file = folder.resolve("feed.bin");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(new byte[size]);
      }
    }
    return file;
  }

  @Test
  void hiddenFilesAreNoMembers() throws IOException {
    Path file = zip(1, "feed/stops.txt", "__MACOSX/feed/._stops.txt", "feed/.DS_Store", "a.txt");
    assertThat(FileSample.of(file).members()).containsExactly("a.txt", "feed/stops.txt");
    assertThat(FileSample.of(folder).members()).containsExactly("feed.bin");
  }

  @Test
  void aMemberOverTheLimitIsRefusedBeforeItIsRead() throws IOException {
    try (FileBundle bundle = FileBundle.open(zip((1 << 20) + 1, "a"));
        InputStream within = bundle.read("a", 2)) {
      assertThat(within.readAllBytes()).hasSize((1 << 20) + 1);
      assertThatThrownBy(() -> bundle.read("a", 1)).hasMessageContaining("limit of 1 MB");
    }
  }

  @Test
  void aMemberThatUnderstatesItsSizeIsRefusedToo() throws IOException {
    Path file = zip(2 << 20, "a");
    byte[] bytes = Files.readAllBytes(file);
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
    try (FileBundle bundle = FileBundle.open(Files.write(file, bytes));
        InputStream member = bundle.read("a", 1)) {
      assertThatThrownBy(member::readAllBytes).isInstanceOf(ImportRefusal.class);
    }
  }

  @Test
  void aZipFileThatIsCutShortIsRefused() throws IOException {
    Path file = zip(100, "a");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
    assertThat(FileSample.of(file).isZip()).isTrue();
    assertThatThrownBy(() -> FileBundle.open(file)).hasMessageContaining("cut short");
  }
}
