package org.railsched.formats.importing.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.railsched.formats.importing.ImportRefusal;

/** The files in a zip file or folder. They are streamed, and nothing is unpacked to disk. */
public final class FileBundle implements Closeable {
  private static final int MOST_MEMBERS = 10_000;

  private final Path path;
  private final Optional<ZipFile> zip;

  private FileBundle(Path path, Optional<ZipFile> zip) {
    this.path = path;
    this.zip = zip;
  }

  public static FileBundle open(Path path) throws IOException {
    return new FileBundle(
        path, Files.isDirectory(path) ? Optional.empty() : Optional.of(zip(path)));
  }

  private static ZipFile zip(Path path) throws IOException {
    try {
      // Names that are marked as UTF-8 are still read so; this reads all others without failing.
      return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException damage) {
      throw new ImportRefusal(
          "bad-zip", 0, "the zip file is damaged, cut short or encrypted: " + damage.getMessage());
    }
  }

  /**
   * The files' names in order, with {@code /} between folders: of a zip file all, of a folder those
   * directly in it. What macOS adds to a zip file, and other hidden files, are left out.
   */
  public List<String> members() throws IOException {
    if (zip.isPresent()) {
      return visible(zip.get().stream().filter(e -> !e.isDirectory()).map(ZipEntry::getName));
    }
    try (Stream<Path> files = Files.list(path)) {
      return visible(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()));
    }
  }

  private static List<String> visible(Stream<String> names) {
    List<String> all = names.limit(MOST_MEMBERS + 1).sorted().toList();
    if (all.size() > MOST_MEMBERS) {
      throw new ImportRefusal("too-large", 0, "it holds more than " + MOST_MEMBERS + " files");
    }
    return all.stream()
        .filter(name -> !name.startsWith("__MACOSX/") && !baseName(name).startsWith("."))
        .toList();
  }

  /** A member's name without its folders. */
  public static String baseName(String member) {
    return member.substring(Math.max(member.lastIndexOf('/'), member.lastIndexOf('\\')) + 1);
  }

  /**
   * Opens one of the {@link #members}, which is refused if it is larger unpacked than the limit.
   */
  public InputStream read(String member, int mostMegabytes) throws IOException {
    long limit = (long) mostMegabytes << 20;
    ImportRefusal tooLarge =
        new ImportRefusal(
            "too-large", member, 0, "unpacked, it is over the limit of " + mostMegabytes + " MB");
    long stated =
        zip.isPresent() ? zip.get().getEntry(member).getSize() : Files.size(path.resolve(member));
    if (stated > limit) {
      throw tooLarge;
    }
    InputStream bytes =
        zip.isPresent()
            ? zip.get().getInputStream(zip.get().getEntry(member))
            : Files.newInputStream(path.resolve(member));
    return new LimitedStream(bytes, limit, () -> tooLarge);
  }

  @Override
  public void close() throws IOException {
    if (zip.isPresent()) {
      zip.get().close();
    }
  }
}
