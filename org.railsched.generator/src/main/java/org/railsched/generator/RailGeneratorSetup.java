package org.railsched.generator;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.Set;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.IOutputConfigurationProvider;
import org.eclipse.xtext.generator.OutputConfiguration;
import org.eclipse.xtext.validation.IResourceValidator;
import org.railsched.dsl.RailRuntimeModule;
import org.railsched.dsl.RailStandaloneSetup;

/** The language with its IMITATOR generator: the {@code setup} to give xtext-maven-plugin. */
public final class RailGeneratorSetup extends RailStandaloneSetup {
  @Override
  public Injector createInjector() {
    Module generation =
        binder -> {
          binder.bind(IGenerator2.class).to(RailGenerator.class);
          binder.bind(IResourceValidator.class).to(BuildValidator.class);
          binder.bind(IOutputConfigurationProvider.class).toInstance(RailGeneratorSetup::outputs);
        };
    return Guice.createInjector(Modules.override(new RailRuntimeModule()).with(generation));
  }

  private static Set<OutputConfiguration> outputs() {
    OutputConfiguration output = new OutputConfiguration(IFileSystemAccess.DEFAULT_OUTPUT);
    output.setDescription("IMITATOR models and properties");
    output.setOutputDirectory("target/imitator");
    return Set.of(output);
  }
}
