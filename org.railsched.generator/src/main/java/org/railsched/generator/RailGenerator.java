package org.railsched.generator;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.railsched.dsl.RailModel;
import org.railsched.generator.imitator.ImitatorModel;
import org.railsched.generator.translation.NoAutomataException;
import org.railsched.model.Railway;

/** Xtext's generator: a model and a property for each valid file that has trains. */
final class RailGenerator extends AbstractGenerator {
  @Override
  public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    RailModel.of(resource)
        .railway()
        .filter(railway -> !railway.trains().isEmpty())
        .map(railway -> translate(railway, resource))
        .ifPresent(
            model -> {
              String name = OutputNames.of(resource);
              files.generateFile(name + ImitatorModel.MODEL_EXTENSION, utf8(model.model()));
              files.generateFile(name + ImitatorModel.PROPERTY_EXTENSION, utf8(model.property()));
            });
  }

  /** A build has many files, so the failure names this one. */
  private static ImitatorModel translate(Railway railway, Resource resource) {
    try {
      return ImitatorModel.of(railway);
    } catch (NoAutomataException e) {
      throw new IllegalArgumentException(
          resource.getURI().lastSegment() + ": " + e.getMessage(), e);
    }
  }

  /** Given text, Xtext would apply the build's encoding and the platform's line ends. */
  private static InputStream utf8(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
