package org.armature.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Streams;
import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.armature.io.ReadRequest;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.testing.Seeded;
import org.armature.text.internal.parser.StatementExtent;
import org.armature.text.internal.parser.StatementParser;
import org.armature.text.internal.read.ArmText;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.Literal;
import org.armature.text.syntax.Reference;
import org.armature.text.syntax.Statement;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The reader of validate has no node model and no linker, and must agree with those of Xtext. */
class FastPathTest {
  private static final Injector LANGUAGE =
      new ArmStandaloneSetup().createInjectorAndDoEMFRegistration();
  private static final Path MAIN = Path.of("no such folder", "main.arm").toAbsolutePath();

  @Seeded(seed = 10303, tries = 600)
  void bothParsersFindTheSameTreesAndTheSameBrokenStatements(long seed) throws IOException {
    Random random = new Random(seed);
    String text = RandomArm.garble(RandomArm.text(random), random);
    ArmResource resource = open(text, "");
    List<Statement> statements = resource.syntax().getStatements();
    ArmText source = ArmText.of(MAIN, text);
    for (StatementExtent extent : source.extents()) {
      Predicate<INode> inside =
          node -> node.getOffset() >= extent.start() && node.getOffset() < extent.end();
      Statement fast = source.parse(extent, new StatementParser());
      String written = text.substring(extent.start(), extent.end());
      assertEquals(
          fast == null,
          Streams.stream(resource.getParseResult().getSyntaxErrors()).anyMatch(inside),
          written);
      if (fast != null) {
        Statement full =
            statements.stream()
                .filter(each -> inside.test(NodeModelUtils.getNode(each)))
                .findFirst()
                .orElseThrow();
        assertEquals(tree(fast), tree(full), written);
        assertEquals(
            extent.name(), full instanceof Definition named ? named.getName() : null, written);
      }
    }
    assertEquals(text, resource.getParseResult().getRootNode().getText());
  }

  private static String tree(EObject syntax) {
    return syntax.eClass().getName()
        + (syntax instanceof Literal literal ? literal.getText() : "")
        + syntax.eContents().stream().map(FastPathTest::tree).toList();
  }

  @Seeded(seed = 10303, tries = 400)
  void bothLinkEachNameToTheSameInstance(long seed) throws IOException {
    Random random = new Random(seed);
    String whole = RandomArm.text(random);
    StringBuilder main = new StringBuilder("import \"other.arm\"\n");
    StringBuilder other = new StringBuilder("import \"main.arm\"\n");
    for (StatementExtent extent : ArmText.of(MAIN, whole).extents()) {
      // An instance stands in one file, in both, or in neither; the schema is named in both.
      String statement = whole.substring(extent.start(), extent.end()) + "\n";
      main.append(extent.keyword() != null || random.nextInt(3) > 0 ? statement : "");
      other.append(extent.keyword() != null || random.nextBoolean() ? statement : "");
    }
    ReadRequest request =
        new ReadRequest(
            MAIN, null, Arm.BUNDLED, file -> bytes(other), CheckContext.Settings.DEFAULT);
    Population population = new ArmFormat().read(bytes(main), request, new Findings());
    List<String> fast = new ArrayList<>();
    for (Instance instance : population.ownInstances()) {
      Values.forEachReference(
          instance.values(),
          target -> {
            Path file = target.origin().file() == null ? MAIN : target.origin().file();
            fast.add(instance.span().line() + " to " + file + ":" + target.span().line());
          });
    }

    List<String> full = new ArrayList<>();
    for (Reference name :
        EcoreUtil2.getAllContentsOfType(
            open(main.toString(), other.toString()).syntax(), Reference.class)) {
      Definition target = name.getTarget();
      if (!target.eIsProxy()) {
        full.add(
            line(EcoreUtil2.getContainerOfType(name, Definition.class))
                + " to "
                + ArmResource.of(target).file()
                + ":"
                + line(target));
      }
    }

    assertEquals(fast, full, main + "\n" + other);
  }

  private static int line(EObject syntax) {
    return NodeModelUtils.getNode(syntax).getStartLine();
  }

  private static InputStream bytes(CharSequence text) {
    return new ByteArrayInputStream(text.toString().getBytes(UTF_8));
  }

  private static ArmResource open(String text, String imported) {
    return new ArmResourceSet(
            LANGUAGE, names -> names.contains("arm") ? BundledSchemas.arm() : BundledSchemas.mim())
        .open(MAIN, text, file -> imported);
  }
}
