package org.railsched.dsl.scoping;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.railsched.dsl.text.DecodedText;
import org.railsched.dsl.text.Limits;
import org.railsched.dsl.text.UnreadableException;

/** A file in a resource set, decoded and limited just as the command line does it. */
public final class RailResource extends LazyLinkingResource {
  @Inject private Provider<XtextResource> resources;

  private DecodedText saved = DecodedText.of("");
  private UnreadableException unreadable;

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
    return Optional.ofNullable(unreadable);
  }

  DecodedText decoded() {
    return new DecodedText(
        getParseResult().getRootNode().getText(), saved.charset(), saved.byteOrderMark());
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
