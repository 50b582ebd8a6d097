package org.railsched.dsl.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The text of a file, and how it was saved.
 *
 * @param text without a byte-order mark, and with its line ends as they were
 */
public record DecodedText(String text, Charset charset, boolean byteOrderMark) {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final char UNDECODED = '\uFFFD';
  private static final String MARK = "\uFEFF";

  /** Reads a file in UTF-8, UTF-16 or UTF-32, and failing that in Windows-1252. */
  public static DecodedText read(Path file) throws UnreadableException {
    if (Files.isDirectory(file)) {
      throw new UnreadableException(UnreadableException.Reason.OTHER, "it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (UnreadableException e) {
      throw e;
    } catch (NoSuchFileException e) {
      throw UnreadableException.missing();
    } catch (AccessDeniedException e) {
      throw new UnreadableException(UnreadableException.Reason.OTHER, "permission is denied");
    } catch (IOException e) {
      throw new UnreadableException(UnreadableException.Reason.OTHER, e.getMessage());
    }
  }

  public static DecodedText read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.FILE_SIZE + 1);
    if (bytes.length > Limits.FILE_SIZE) {
      throw UnreadableException.tooLarge();
    }
    DecodedText decoded = decode(bytes);
    if (decoded.text.indexOf('\0') >= 0) {
      throw new UnreadableException(UnreadableException.Reason.OTHER, "it is not a text file");
    }
    return decoded;
  }

  /** Text that is already decoded, such as an editor's. */
  public static DecodedText of(String text) {
    return unmarked(text, StandardCharsets.UTF_8);
  }

  private static DecodedText decode(byte[] bytes) throws UnreadableException {
    Optional<Charset> marked = markedCharset(bytes);
    Charset charset = marked.orElse(StandardCharsets.UTF_8);
    try {
      return unmarked(
          charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), charset, bytes);
    } catch (CharacterCodingException e) {
      String lenient = new String(bytes, charset);
      if (marked.isPresent() || isMostlyUnicode(lenient)) {
        int line = new Lines(lenient).line(Math.max(0, lenient.indexOf(UNDECODED)));
        throw new UnreadableException(
            UnreadableException.Reason.OTHER,
            "it is " + charset + " text, but line " + line + " has bytes that are not");
      }
      return new DecodedText(new String(bytes, WINDOWS_1252), WINDOWS_1252, false);
    }
  }

  /** Windows-1252 would garble such a file's names for the sake of a few stray bytes. */
  private static boolean isMostlyUnicode(String lenient) {
    long undecoded = lenient.chars().filter(c -> c == UNDECODED).count();
    return lenient.chars().filter(c -> c > 127).count() > 2 * undecoded;
  }

  /** Java's UTF-32 decoders drop the mark themselves, so only the bytes tell that it was there. */
  private static DecodedText unmarked(String text, Charset charset, byte[] bytes) {
    return charset.name().startsWith("UTF-32") && bytes.length > 0
        ? new DecodedText(text, charset, true)
        : unmarked(text, charset);
  }

  private static DecodedText unmarked(String text, Charset charset) {
    boolean mark = text.startsWith(MARK);
    return new DecodedText(mark ? text.substring(1) : text, charset, mark);
  }

  private static Optional<Charset> markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(StandardCharsets.UTF_8);
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    } else if (bytes.length >= 2 && bytes.length % 2 == 0 && (bytes[0] == 0) != (bytes[1] == 0)) {
      // UTF-16 without a mark: every model begins with a keyword, a comment or a space.
      return Optional.of(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Whether the encoding is a guess, because the file is not valid Unicode. */
  public boolean isLegacy() {
    return charset.equals(WINDOWS_1252);
  }

  /** Another text, saved as this one was. */
  public byte[] encode(String other) {
    return (byteOrderMark ? MARK + other : other).getBytes(charset);
  }
}
