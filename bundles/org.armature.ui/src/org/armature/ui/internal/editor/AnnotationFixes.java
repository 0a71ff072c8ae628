package org.armature.ui.internal.editor;

import org.armature.ide.internal.EditorServices;
import org.armature.ide.internal.Fix;
import org.armature.ide.internal.Range;
import org.armature.ide.internal.Source;
import org.armature.ide.internal.Texts;
import org.armature.ui.internal.Documents;
import org.armature.ui.internal.Edits;
import org.armature.ui.internal.Plugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** The quick fixes in a file outside the workspace, which has no markers to offer them. */
public final class AnnotationFixes implements IQuickAssistProcessor {
  private record Offer(Fix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      Edits.apply(document, fix.edits());
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    Source source = Documents.file(document) == null ? Documents.source(document) : null;
    if (source == null) {
      return new ICompletionProposal[0];
    }
    EditorServices services = Plugin.services();
    return services.problems(source, () -> false).stream()
        .filter(problem -> isOnLineOf(source.text(), problem.range(), context.getOffset()))
        .flatMap(problem -> services.fixes(source, problem).stream())
        .map(Offer::new)
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean isOnLineOf(String text, Range range, int offset) {
    return range.touches(offset)
        || !Texts.spansLines(
            text, new Range(Math.min(offset, range.start()), Math.max(offset, range.start())));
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
