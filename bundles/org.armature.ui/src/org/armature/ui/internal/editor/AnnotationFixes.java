package org.armature.ui.internal.editor;

import org.armature.ide.EditorServices;
import org.armature.ide.EditorText;
import org.armature.ide.QuickFix;
import org.armature.ide.TextRange;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.OpenDocuments;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;

/** The quick fixes in a file outside the workspace, which has no markers to offer them. */
public final class AnnotationFixes implements IQuickAssistProcessor {
  private static ICompletionProposal offer(QuickFix fix) {
    TextRange range = fix.edit().place().range();
    String text = fix.edit().text();
    return new CompletionProposal(
        text, range.start(), range.length(), text.length(), null, fix.title(), null, null);
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    EditorText source =
        OpenDocuments.file(document) == null ? OpenDocuments.source(document) : null;
    if (source == null) {
      return new ICompletionProposal[0];
    }
    EditorServices services = ArmaturePlugin.services();
    return services.on(source).problems(() -> false).stream()
        .filter(problem -> isOnLineOf(source.text(), problem.range(), context.getOffset()))
        .flatMap(problem -> services.on(source).fixes(problem).stream())
        .map(AnnotationFixes::offer)
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean isOnLineOf(String text, TextRange range, int offset) {
    return range.touches(offset)
        || !new TextRange(Math.min(offset, range.start()), Math.max(offset, range.start()))
            .spansLines(text);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof LiveFindings.Underline;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
