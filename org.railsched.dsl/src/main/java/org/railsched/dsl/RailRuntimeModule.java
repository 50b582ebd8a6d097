package org.railsched.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.antlr.IPartialParsingHelper;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.railsched.dsl.scoping.FlatNames;
import org.railsched.dsl.scoping.ModelScopeProvider;
import org.railsched.dsl.scoping.RailResource;
import org.railsched.dsl.syntax.NameConverter;
import org.railsched.dsl.syntax.RailLexer;
import org.railsched.dsl.validation.ModelResourceValidator;

/** Puts our scanner, scoping and validation in the place of Xtext's. */
public class RailRuntimeModule extends AbstractRailRuntimeModule {
  @Override
  public Class<? extends Lexer> bindLexer() {
    return RailLexer.class;
  }

  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(RailLexer.class);
  }

  /** None: a model is kept for as long as its parse results are, so every edit must make one. */
  @Override
  public Class<? extends IPartialParsingHelper> bindIPartialParserHelper() {
    return null;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return NameConverter.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return RailResource.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return ModelScopeProvider.class;
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return SimpleNameProvider.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return FlatNames.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return ModelResourceValidator.class;
  }
}
