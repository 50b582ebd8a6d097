package org.railsched.formats.importing.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.model.io.TextFiles;

/**
 * Enough of a file to tell its format by. What cannot be read looks empty, and the importer that
 * gets it says why. So does a pipe, which can be read only once.
 */
public final class FileSample {
  private static final int HEAD = 1 << 16;

  private final Path path;
  private final byte[] head;
  private final boolean gzipped;

  private FileSample(Path path, byte[] head, boolean gzipped) {
    this.path = path;
    this.head = head;
    this.gzipped = gzipped;
  }

  public static FileSample of(Path path) {
    if (!Files.isRegularFile(path)) {
      return new FileSample(path, new byte[0], false);
    }
    try (InputStream bytes = Files.newInputStream(path)) {
      FileSample plain = new FileSample(path, bytes.readNBytes(HEAD), false);
      if (!plain.bytes().startsWith("\37\213")) {
        return plain;
      }
      try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(path))) {
        return new FileSample(path, unpacked.readNBytes(HEAD), true);
      }
    } catch (IOException unreadable) {
      return new FileSample(path, new byte[0], false);
    }
  }

  public Path path() {
    return path;
  }

  /** Whether it is packed by gzip. The sample is then of what is inside. */
  public boolean isGzipped() {
    return gzipped;
  }

  public boolean isZip() {
    return !gzipped && (bytes().startsWith("PK\3\4") || bytes().startsWith("PK\5\6"));
  }

  /** The first bytes, each as one character. */
  public String bytes() {
    return new String(head, StandardCharsets.ISO_8859_1);
  }

  /** The first characters, without a byte-order mark or blanks before them. */
  public String text() {
    return decoded(head).stripLeading();
  }

  /** As UTF-8, unless they give away another encoding, and without a byte-order mark. */
  public static String decoded(byte[] bytes) {
    return TextFiles.unmarked(
        new String(bytes, TextFiles.evidentCharset(bytes).orElse(StandardCharsets.UTF_8)));
  }

  /** The tag of the root element; empty if this is not XML. */
  public String xmlRoot() {
    try {
      return XmlStream.read(new ByteArrayInputStream(head), (xml, stream) -> xml.getLocalName());
    } catch (IOException | ImportRefusal notXml) {
      return "";
    }
  }

  /** The {@link FileBundle#members} of a zip file or folder; none of anything else. */
  public List<String> members() {
    if (!isZip() && !Files.isDirectory(path)) {
      return List.of();
    }
    try (FileBundle bundle = FileBundle.open(path)) {
      return bundle.members();
    } catch (IOException | ImportRefusal unreadable) {
      return List.of();
    }
  }
}
