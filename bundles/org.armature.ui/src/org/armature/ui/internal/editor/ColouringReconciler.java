package org.armature.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.armature.ide.EditorText;
import org.armature.ide.Highlight;
import org.armature.ide.TextRange;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.BackgroundReconciler;
import org.armature.ui.internal.OpenDocuments;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;

/** Colours the tokens. They are found in the background, and move with the text until then. */
public final class ColouringReconciler extends PresentationReconciler {
  private static final int PAUSE_MILLIS = 40;

  private final TokenFinder tokens = new TokenFinder();
  private List<Highlight> highlights = List.of();

  /** Of the text in which the highlights count. */
  private long stamp;

  private @Nullable ITextViewer viewer;

  public ColouringReconciler() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    tokens.install(textViewer);
    super.install(textViewer);
  }

  @Override
  public void uninstall() {
    super.uninstall();
    tokens.uninstall();
  }

  private static StyleRange style(Highlight.Style style, boolean onDark) {
    int rgb =
        switch (style) {
          case KEYWORD, ENTITY -> onDark ? 0xCC8ADB : 0x7F0055;
          case TYPE -> onDark ? 0x5FC9B8 : 0x00707A;
          case DEFINITION, REFERENCE -> onDark ? 0xE6C07B : 0x6A3E00;
          case ATTRIBUTE -> onDark ? 0x9CCFF5 : 0x004A8F;
          case ITEM, NUMBER -> onDark ? 0xA8D5A0 : 0x08704A;
          case STRING -> onDark ? 0xDB9A80 : 0x2A00FF;
          case COMMENT -> onDark ? 0x8A9A8A : 0x5F7F6F;
        };
    StyleRange range = new StyleRange();
    range.foreground = new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    range.fontStyle =
        switch (style) {
          case KEYWORD, ENTITY, DEFINITION -> SWT.BOLD;
          case ITEM -> SWT.ITALIC;
          default -> SWT.NORMAL;
        };
    return range;
  }

  private final class TokenFinder extends BackgroundReconciler<List<Highlight>> {
    TokenFinder() {
      super(PAUSE_MILLIS);
    }

    @Override
    protected List<Highlight> compute(
        IDocument text, EditorText source, BooleanSupplier cancelled) {
      return ArmaturePlugin.services().on(source).highlights();
    }

    /** Repaints only the stretch in which the tokens differ. */
    @Override
    protected void show(ITextViewer shownIn, List<Highlight> fresh) {
      List<Highlight> old = highlights;
      highlights = fresh;
      stamp = OpenDocuments.stamp(shownIn.getDocument());
      int shorter = Math.min(old.size(), fresh.size());
      int head = 0;
      while (head < shorter && old.get(head).equals(fresh.get(head))) {
        head++;
      }
      int tail = 0;
      while (head + tail < shorter
          && old.get(old.size() - 1 - tail).equals(fresh.get(fresh.size() - 1 - tail))) {
        tail++;
      }
      int from = head == 0 ? 0 : fresh.get(head - 1).range().end();
      int to =
          tail == 0
              ? shownIn.getDocument().getLength()
              : fresh.get(fresh.size() - tail).range().start();
      if (!old.equals(fresh) && shownIn instanceof ITextViewerExtension2 repaintable) {
        repaintable.invalidateTextPresentation(from, to - from);
      }
    }

    @Override
    protected void left() {
      highlights = List.of();
    }
  }

  private final class Painter implements IPresentationDamager, IPresentationRepairer {
    @Override
    public void setDocument(IDocument document) {}

    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent edit, boolean repartitioned) {
      int inserted = edit.getText() == null ? 0 : edit.getText().length();
      // A mere repaint comes as an event too, which replaces a stretch with itself.
      if (stamp != OpenDocuments.stamp(edit.getDocument())) {
        stamp = OpenDocuments.stamp(edit.getDocument());
        move(edit.getOffset(), edit.getOffset() + edit.getLength(), inserted - edit.getLength());
      }
      return new Region(edit.getOffset(), inserted);
    }

    private void move(int from, int to, int growth) {
      List<Highlight> moved = new ArrayList<>(highlights.size());
      for (Highlight token : highlights) {
        TextRange range = token.range();
        if (range.start() >= to) {
          moved.add(new Highlight(range.movedBy(growth), token.style()));
        } else if (range.start() <= from && to <= range.end() && range.length() + growth > 0) {
          moved.add(
              new Highlight(new TextRange(range.start(), range.end() + growth), token.style()));
        } else if (range.end() <= from) {
          moved.add(token);
        }
      }
      highlights = moved;
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      boolean onDark =
          viewer != null && viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5;
      int at = damage.getOffset();
      int end = at + damage.getLength();
      for (Highlight token : highlights) {
        int from = Math.max(at, token.range().start());
        int to = Math.min(end, token.range().end());
        if (from < to) {
          add(presentation, new StyleRange(), at, from);
          add(presentation, style(token.style(), onDark), from, to);
          at = to;
        }
      }
      add(presentation, new StyleRange(), at, end);
    }

    private void add(TextPresentation presentation, StyleRange range, int from, int to) {
      if (from < to) {
        range.start = from;
        range.length = to - from;
        presentation.addStyleRange(range);
      }
    }
  }
}
