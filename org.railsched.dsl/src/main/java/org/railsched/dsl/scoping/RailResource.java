package org.railsched.dsl.scoping;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.railsched.dsl.formatting.TokenFormatter;
import org.railsched.dsl.rail.RailFile;
import org.railsched.dsl.saving.RailSerializer;
import org.railsched.dsl.saving.UnwritableException;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.text.DecodedText;
import org.railsched.dsl.text.Limits;
import org.railsched.dsl.text.UnreadableException;
import org.railsched.model.io.AtomicFiles;

/**
 * A file in a resource set, decoded and limited just as the command line does it, and saved as
 * {@code railsched format} would leave it.
 */
public final class RailResource extends LazyLinkingResource {
  @Inject private Provider<XtextResource> resources;
  @Inject private RailSerializer writer;

  private final TreeEdits edits = new TreeEdits(this);
  private DecodedText saved = DecodedText.of("");
  private UnreadableException unreadable;

  public RailResource() {
    eAdapters().add(edits);
  }

  @Override
  protected void updateInternalState(IParseResult parsed) {
    super.updateInternalState(parsed);
    edits.parsed();
  }

  /** An edit of another file may declare the name. */
  @Override
  protected boolean isUnresolveableProxyCacheable(Triple<EObject, EReference, INode> link) {
    return false;
  }

  /** EMF would empty the file before it knows whether the tree can be written. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    byte[] content = content();
    Optional<Path> file = ResourceImporter.pathOf(getURIConverter().normalize(getURI()));
    if (file.isEmpty()) {
      super.save(options);
      return;
    }
    Files.createDirectories(file.get().toAbsolutePath().getParent());
    AtomicFiles.write(file.get(), content);
    setTimeStamp(Files.getLastModifiedTime(file.get()).toMillis());
    setModified(false);
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(content());
  }

  /** A text with syntax errors is kept as it is. */
  private byte[] content() throws IOException {
    if (unreadable != null && !edits.any()) {
      throw unreadable;
    }
    try {
      SourceFile file = asText("");
      String text = file.hasSyntaxErrors() ? file.text() : TokenFormatter.of(file);
      return saved.charset().newEncoder().canEncode(text)
          ? saved.encode(text)
          : text.getBytes(StandardCharsets.UTF_8);
    } catch (UnwritableException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected Reader createReader(InputStream in) throws IOException {
    unreadable = null;
    saved = DecodedText.of("");
    try {
      if (in instanceof LazyStringInputStream lazy) {
        if (lazy.getString().length() > Limits.FILE_SIZE) {
          throw UnreadableException.tooLarge();
        }
        // A byte-order mark stays, as a space, so that offsets are the editor's.
        return new StringReader(lazy.getString());
      }
      saved = DecodedText.read(in);
    } catch (UnreadableException e) {
      unreadable = e;
    }
    return new StringReader(saved.text());
  }

  /** Why the content was refused; the resource is then empty. */
  public Optional<UnreadableException> unreadable() {
    return Optional.ofNullable(edits.any() ? null : unreadable);
  }

  TreeEdits edits() {
    return edits;
  }

  /** The resource's own tree, which after an edit does not match the file's text. */
  SourceFile asTree(String name) {
    IParseResult parsed = getParseResult() == null ? TextParser.parse("") : getParseResult();
    return new SourceFile(name, getURI(), decoded(parsed), parsed, tree());
  }

  /**
   * A tree that matches its text: after an edit, a copy that is read from what would be saved.
   *
   * @throws UnwritableException if the edits have left a tree that no text stands for
   */
  SourceFile asText(String name) {
    SourceFile own = asTree(name);
    if (!edits.any() || (edits.onlyElsewhere() && own.hasSyntaxErrors())) {
      return own;
    } else if (getContents().size() > 1 || (tree() != null && !(tree() instanceof RailFile))) {
      throw new UnwritableException(
          getContents().get(getContents().size() - 1),
          "a resource holds one RailFile, and no more");
    }
    SourceFile twin = writer.reread(own.syntax());
    // Where the edits changed no token, places are still those of the text that was loaded.
    IParseResult parsed =
        twin.text().equals(own.text()) ? twin.parsed() : TextParser.parse(TokenFormatter.of(twin));
    return new SourceFile(name, getURI(), decoded(parsed), parsed);
  }

  private EObject tree() {
    return getContents().isEmpty() ? null : getContents().get(0);
  }

  private DecodedText decoded(IParseResult parsed) {
    return new DecodedText(parsed.getRootNode().getText(), saved.charset(), saved.byteOrderMark());
  }

  /** A new resource in the same set. An imported file is a model's, whatever its name ends with. */
  RailResource sibling(URI other) {
    RailResource resource = (RailResource) resources.get();
    resource.setURI(other);
    if (getResourceSet() != null) {
      getResourceSet().getResources().add(resource);
    }
    return resource;
  }
}
