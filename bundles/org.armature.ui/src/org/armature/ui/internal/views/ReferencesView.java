package org.armature.ui.internal.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.armature.ide.FileRange;
import org.armature.schema.Phrases;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.Editors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Lists the places that refer to an instance, by file. */
public final class ReferencesView extends ViewPart {
  public static final String ID = ArmaturePlugin.ID + ".references";

  private static final int LONGEST_EXCERPT = 160;

  private @Nullable RowTree<FileRange> tree;

  @Override
  public void createPartControl(Composite parent) {
    tree = new RowTree<>(parent, Editors::reveal);
  }

  public void show(List<FileRange> places) {
    Map<Path, List<FileRange>> byFile = new TreeMap<>();
    places.forEach(
        place -> byFile.computeIfAbsent(place.file(), file -> new ArrayList<>()).add(place));
    List<TreeRow<FileRange>> files = new ArrayList<>();
    byFile.forEach(
        (file, inFile) ->
            files.add(
                new TreeRow<>(
                    String.valueOf(file.getFileName()),
                    String.valueOf(file.getParent()),
                    null,
                    lines(inFile))));
    setContentDescription(Phrases.count(places.size(), "reference"));
    if (tree != null) {
      tree.show(List.of(), 0);
      tree.show(files, 1);
    }
  }

  private static List<TreeRow<FileRange>> lines(List<FileRange> inFile) {
    Document text = new Document(inFile.get(0).source().text());
    List<TreeRow<FileRange>> rows = new ArrayList<>();
    try {
      for (FileRange place : inFile) {
        int line = text.getLineOfOffset(place.range().start());
        IRegion whole = text.getLineInformation(line);
        String excerpt = text.get(whole.getOffset(), Math.min(whole.getLength(), LONGEST_EXCERPT));
        rows.add(new TreeRow<>((line + 1) + ": " + excerpt.strip(), "", place, List.of()));
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    return rows;
  }

  @Override
  public void setFocus() {
    if (tree != null) {
      tree.control().setFocus();
    }
  }
}
