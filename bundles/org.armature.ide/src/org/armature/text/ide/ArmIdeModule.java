package org.armature.text.ide;

import org.armature.ide.internal.arm.ArmContextFactory;
import org.armature.ide.internal.arm.ArmProposalProvider;
import org.armature.ide.internal.arm.InstanceRename;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.ide.serializer.IChangeSerializer;
import org.eclipse.xtext.ide.serializer.impl.PartialSerializer;

/** Binds the language's editor services. */
@SuppressWarnings("restriction")
public class ArmIdeModule extends AbstractArmIdeModule {
  public Class<? extends ContentAssistContextFactory> bindContextFactory() {
    return ArmContextFactory.class;
  }

  public Class<? extends IdeContentProposalProvider> bindProposalProvider() {
    return ArmProposalProvider.class;
  }

  public Class<? extends IChangeSerializer> bindChangeSerializer() {
    return InstanceRename.class;
  }

  public Class<? extends PartialSerializer> bindPartialSerializer() {
    return InstanceRename.NameSerializer.class;
  }
}
