package org.armature.text;

import com.google.inject.Binder;
import org.armature.text.internal.conversion.ArmValueConverters;
import org.armature.text.internal.linking.ArmLinkingService;
import org.armature.text.internal.parser.ArmGrammar;
import org.armature.text.internal.parser.RecoveringParser;
import org.armature.text.internal.resource.ArmDescriptionStrategy;
import org.armature.text.internal.resource.NameFragmentProvider;
import org.armature.text.internal.scoping.ArmScopeProvider;
import org.armature.text.services.ArmGrammarAccess;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.scoping.IScopeProvider;

/** Binds the language's Xtext services. */
public class ArmRuntimeModule extends AbstractArmRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return RecoveringParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return ArmValueConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return ArmScopeProvider.class;
  }

  @Override
  public Class<? extends ILinkingService> bindILinkingService() {
    return ArmLinkingService.class;
  }

  @Override
  public Class<? extends IFragmentProvider> bindIFragmentProvider() {
    return NameFragmentProvider.class;
  }

  public Class<? extends IDefaultResourceDescriptionStrategy> bindDescriptionStrategy() {
    return ArmDescriptionStrategy.class;
  }

  /** The global registry is for other languages, which see {@link GeneratedObjectServices}. */
  @Override
  public IResourceServiceProvider.Registry bindIResourceServiceProvider$Registry() {
    return new ResourceServiceProviderRegistryImpl();
  }

  public void configureLoadedGrammar(Binder binder) {
    binder.bind(ArmGrammarAccess.class).toInstance(ArmGrammar.access());
  }
}
