package org.railsched.dsl.saving;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializationContext;
import org.eclipse.xtext.serializer.acceptor.ISemanticSequenceAcceptor;
import org.eclipse.xtext.serializer.diagnostic.ISerializationDiagnostic;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.serializer.sequencer.ISemanticSequencer;
import org.eclipse.xtext.serializer.sequencer.ISyntacticSequencer;
import org.eclipse.xtext.util.ReplaceRegion;
import org.railsched.dsl.formatting.TokenFormatter;
import org.railsched.dsl.rail.RailFile;
import org.railsched.dsl.scoping.SourceFile;
import org.railsched.dsl.text.DecodedText;

/**
 * Xtext's sequencers say which tokens a tree has, and {@link TokenFormatter} lays them out. There
 * is one layout, so the options change nothing. Each method may throw {@link UnwritableException}.
 */
public final class RailSerializer extends Serializer {
  @Override
  public String serialize(EObject part, SaveOptions options) {
    return part instanceof RailFile file ? TokenFormatter.of(reread(file)) : tokensOf(part);
  }

  @Override
  public void serialize(EObject part, Writer writer, SaveOptions options) throws IOException {
    writer.append(serialize(part, options)).flush();
  }

  @Override
  public ReplaceRegion serializeReplacement(EObject part, SaveOptions options) {
    INode node = NodeModelUtils.findActualNodeFor(part);
    if (node == null || part instanceof RailFile) {
      return super.serializeReplacement(part, options);
    }
    return new ReplaceRegion(node.getOffset(), node.getLength(), serialize(part, options));
  }

  /** A tree like the given one that has a text. Without edits, that is the text it came from. */
  public SourceFile reread(RailFile file) {
    INode parsed = NodeModelUtils.getNode(file);
    if (parsed != null) {
      for (INode node : parsed.getRootNode().getAsTreeIterable()) {
        if (node.getSyntaxErrorMessage() != null) {
          throw new UnwritableException(
              file, "it was read from a text with syntax errors, of which some would be lost");
        }
      }
    }
    SourceFile twin = SourceFile.parse(Path.of(""), DecodedText.of(tokensOf(file)));
    requireAlike(file, twin.syntax());
    if (twin.hasSyntaxErrors()) {
      throw UnwritableException.misfit(file);
    }
    return twin;
  }

  /** The sequencers take any text for a value, so a number "x" would be read back as a name. */
  private static void requireAlike(EObject part, EObject twin) {
    List<EObject> children = part.eContents();
    if (!part.eClass().equals(twin.eClass())) {
      throw UnwritableException.misfit(part);
    }
    Iterator<EObject> twins = twin.eContents().iterator();
    for (EObject child : children) {
      if (!twins.hasNext()) {
        throw UnwritableException.misfit(child);
      }
      requireAlike(child, twins.next());
    }
    if (twins.hasNext()) {
      throw UnwritableException.misfit(part);
    }
  }

  private String tokensOf(EObject part) {
    Iterator<ISerializationContext> contexts =
        contextFinder.findByContentsAndContainer(part, null).iterator();
    if (!contexts.hasNext()) {
      throw UnwritableException.misfit(part);
    }
    ISerializationContext context = contexts.next();
    TokenCollector tokens = new TokenCollector(part);
    ISerializationDiagnostic.Acceptor errors =
        error -> {
          throw UnwritableException.misfit(
              error.getSemanticObject() == null ? tokens.current() : error.getSemanticObject());
        };
    ISemanticSequencer semantic = semanticSequencerProvider.get();
    ISyntacticSequencer syntactic = syntacticSequencerProvider.get();
    semantic.init((ISemanticSequenceAcceptor) syntactic, errors);
    syntactic.init(context, part, tokens, errors);
    try {
      semantic.createSequence(context, part);
    } catch (IllegalStateException e) {
      // Xtext's answer to a child of a type that no rule makes, such as a bare Declaration.
      throw (UnwritableException) UnwritableException.misfit(tokens.current()).initCause(e);
    }
    return OriginalGaps.join(part, tokens.tokens(), part instanceof RailFile);
  }
}
