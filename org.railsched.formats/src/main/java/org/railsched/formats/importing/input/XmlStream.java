package org.railsched.formats.importing.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.model.io.TextFiles;

/** Parses a user's XML file: decoded by its byte-order mark or declaration, and without any DTD. */
public final class XmlStream {
  /** Stands for bytes that cannot be decoded. XML forbids it, so the parser stops on its line. */
  private static final String UNDECODABLE = "\uFFFF";

  /** Reads the root element, at whose start the parser stands. */
  @FunctionalInterface
  public interface RootReader<T> {
    T read(XMLStreamReader xml, XmlStream stream) throws XMLStreamException;
  }

  private static final int HEAD = 1024;
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");

  private final Charset charset;
  private final PushbackReader reader;
  private int skippedLines;

  private XmlStream(InputStream bytes) throws IOException {
    byte[] head = bytes.readNBytes(HEAD);
    charset =
        TextFiles.evidentCharset(head)
            .orElseGet(() -> declaredCharset(new String(head, StandardCharsets.ISO_8859_1)));
    reader =
        new PushbackReader(
            new InputStreamReader(
                new SequenceInputStream(new ByteArrayInputStream(head), bytes),
                charset
                    .newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE)
                    .replaceWith(UNDECODABLE)));
    // Editors leave blanks before the declaration, which a parser would not accept.
    int first = reader.read();
    while (first == '\uFEFF' || Character.isWhitespace(first)) {
      skippedLines += first == '\n' ? 1 : 0;
      first = reader.read();
    }
    if (first != '<') {
      throw new ImportRefusal(
          "not-xml", 0, first < 0 ? "the file is empty" : "this is not an XML file");
    }
    reader.unread(first);
  }

  private static Charset declaredCharset(String head) {
    if (head.startsWith("PK\3\4") || head.startsWith("\37\213")) {
      throw new ImportRefusal(
          "not-xml", 0, "this is a compressed file; unpack it and import the XML inside");
    }
    Matcher declared = DECLARED.matcher(head);
    return declared.find() ? named(declared.group(1)) : StandardCharsets.UTF_8;
  }

  private static Charset named(String encoding) {
    // The declaration was legible byte by byte, so a claim of UTF-16 or UTF-32 is untrue.
    if (encoding.matches("(?i)utf-?(16|32).*")) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new ImportRefusal(
          "encoding", 1, "the encoding \"" + encoding + "\" is unknown; save it as UTF-8");
    }
  }

  /** Refuses what is not well formed, as far as the reader reads. */
  public static <T> T read(InputStream bytes, RootReader<T> root) throws IOException {
    XmlStream stream = new XmlStream(bytes);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(stream.reader);
      while (xml.next() != XMLStreamConstants.START_ELEMENT) {
        if (xml.getEventType() == XMLStreamConstants.DTD) {
          // Without the DTD, the parser would drop its entities from names and numbers unnoticed.
          throw new ImportRefusal(
              "doctype",
              stream.line(xml.getLocation()),
              "this format has no DOCTYPE, and neither a DTD nor its entities are read; remove it");
        }
      }
      return root.read(xml, stream);
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException failure) {
        throw failure;
      }
      throw stream.malformed(e);
    }
  }

  private ImportRefusal malformed(XMLStreamException fault) {
    int line = line(fault.getLocation());
    String cause = String.valueOf(fault.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    if (cause.contains("0xffff")) {
      return new ImportRefusal(
          "encoding",
          line,
          "this line is not valid "
              + charset
              + "; name the file's real encoding on its first line, as in"
              + " <?xml version=\"1.0\" encoding=\"windows-1252\"?>");
    }
    return new ImportRefusal("not-xml", line, "the XML is not well formed: " + cause);
  }

  /** The file's line for a place that the parser reports; 0 if it reports none. */
  public int line(Location location) {
    return location == null || location.getLineNumber() < 1
        ? 0
        : location.getLineNumber() + skippedLines;
  }
}
