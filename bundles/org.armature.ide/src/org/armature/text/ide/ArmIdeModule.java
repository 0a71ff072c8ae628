package org.armature.text.ide;

import org.armature.ide.internal.arm.ArmContextFactory;
import org.armature.ide.internal.arm.ArmProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;

/** Binds the language's editor services. */
public class ArmIdeModule extends AbstractArmIdeModule {
  public Class<? extends ContentAssistContextFactory> bindContextFactory() {
    return ArmContextFactory.class;
  }

  public Class<? extends IdeContentProposalProvider> bindProposalProvider() {
    return ArmProposalProvider.class;
  }
}
