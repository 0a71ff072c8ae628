package org.armature.ide.internal.arm;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.armature.ide.PlacedFinding;
import org.armature.ide.TextRange;
import org.armature.text.ArmResource;
import org.armature.text.ExpectedTypes;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Field;

/**
 * Moves a rule's finding from its instance to the attribute that is most at fault. Only statements
 * with such a finding are parsed, so that the findings on an edit do not wait for the whole tree.
 */
final class AttributePlaces {
  private AttributePlaces() {}

  /**
   * @param open gives the resource of a text, apart from all others
   */
  static List<PlacedFinding> of(
      List<PlacedFinding> problems, String text, Function<String, ArmResource> open) {
    Supplier<ArmResource> whole = Suppliers.memoize(() -> open.apply(text));
    Map<TextRange, List<Block>> blocks = new HashMap<>();
    List<PlacedFinding> placed = new ArrayList<>();
    for (PlacedFinding problem : problems) {
      String attribute = problem.finding().attribute();
      TextRange range = problem.range();
      if (attribute != null && problem.finding().rule().contains(".")) {
        ExpectedTypes types = whole.get().types();
        TextRange at = SyntaxNodes.range(whole.get().statementAt(range.start()));
        blocks.computeIfAbsent(at, key -> SyntaxNodes.blocks(open.apply(at.in(text)).unlinked()));
        for (Block block : blocks.getOrDefault(at, List.of())) {
          boolean found = at.start() + SyntaxNodes.range(block).start() == problem.range().start();
          Field field = found ? types.fieldOf(block, attribute) : null;
          range = field == null ? range : SyntaxNodes.value(field).movedBy(at.start());
        }
      }
      placed.add(new PlacedFinding(problem.finding(), range));
    }
    return placed;
  }
}
