package org.armature.ui.internal.editor;

import org.armature.ide.EditorText;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.OpenDocuments;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;

/** Content assist. The Generic Editor asks in the background. */
public final class ContentAssistProcessor implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    EditorText source = OpenDocuments.source(viewer.getDocument());
    return source == null
        ? new ICompletionProposal[0]
        : ArmaturePlugin.services().on(source).complete(offset).stream()
            .map(proposal -> new TemplateProposal(proposal, source.text().length()))
            .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation @Nullable [] computeContextInformation(
      ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char @Nullable [] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
