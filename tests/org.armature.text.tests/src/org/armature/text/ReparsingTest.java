package org.armature.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.armature.model.bundled.BundledSchemas;
import org.armature.testing.Seeded;
import org.armature.text.syntax.Reference;
import org.armature.text.syntax.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;

/** After an edit, only the statements that it changed are parsed. */
class ReparsingTest {
  private static final Injector LANGUAGE =
      new ArmStandaloneSetup().createInjectorAndDoEMFRegistration();
  private static final Path MAIN = Path.of("no such folder", "main.arm").toAbsolutePath();

  private final ArmResourceSet edited = newSet();

  private static ArmResourceSet newSet() {
    return new ArmResourceSet(
        LANGUAGE, names -> names.contains("arm") ? BundledSchemas.arm() : BundledSchemas.mim());
  }

  @Test
  void theOtherStatementsStayEvenIfTheEditIsHalfTyped() {
    String text = "Part a { }\nPart_version b { of_product: a }\nPart c { }\n";
    List<Statement> before =
        List.copyOf(edited.open(MAIN, text, file -> null).syntax().getStatements());
    List<Statement> after =
        edited.open(MAIN, text.replace(" a }", ""), file -> null).syntax().getStatements();
    assertSame(before.get(0), after.get(0));
    assertNotSame(before.get(1), after.get(1));
    assertSame(before.get(2), after.get(2));
  }

  @Test
  void aLinkFollowsAnImportedFileThatWasChangedAndChangedBack() {
    String main = "import \"other.arm\" Part_version b { of_product: a }";
    String other = "Part a { }";
    describe(edited.open(MAIN, main, file -> other));
    for (String text : List.of("Part x { }", other)) {
      edited.open(MAIN.resolveSibling("other.arm"), text, file -> null).syntax();
    }
    assertEquals(
        describe(newSet().open(MAIN, main, file -> other)),
        describe(edited.open(MAIN, main, file -> other)));
  }

  @Seeded(seed = 10303, tries = 200)
  void theTreeAndItsLinksAreThoseOfAFreshParse(long seed) throws IOException {
    Random random = new Random(seed);
    String whole = RandomArm.text(random);
    String text = random.nextInt(8) == 0 ? "" : whole;
    for (int edits = 0; edits < 8; edits++) {
      assertEquals(
          describe(newSet().open(MAIN, text, file -> null)),
          describe(edited.open(MAIN, text, file -> null)),
          text);
      List<String> lines = new ArrayList<>(text.lines().toList());
      Collections.rotate(lines, 1 + random.nextInt(3));
      text =
          switch (random.nextInt(8)) {
            case 0 -> whole;
            case 1 -> String.join("\n", lines);
            case 2 -> text.substring(0, random.nextInt(text.length() + 1));
            case 3 -> RandomArm.pick(random, List.of("", " ", "/* c */", "\0", text + text));
            default -> RandomArm.garble(text + " ".repeat(20), random);
          };
    }
  }

  private static List<String> describe(ArmResource resource) {
    List<String> parts = new ArrayList<>();
    for (EObject syntax : EcoreUtil2.eAllContentsAsList(resource.syntax())) {
      parts.add(place(syntax));
      if (syntax instanceof Reference name && !name.getTarget().eIsProxy()) {
        parts.add(name.getTarget().eResource().getURI() + place(name.getTarget()));
      }
    }
    for (INode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
      parts.add(leaf.getOffset() + " " + leaf.getStartLine() + " " + leaf.getText());
    }
    resource.getParseResult().getSyntaxErrors().forEach(at -> parts.add("!" + at.getOffset()));
    return parts;
  }

  private static String place(EObject syntax) {
    return syntax.eClass().getName() + NodeModelUtils.getNode(syntax).getTextRegion();
  }
}
