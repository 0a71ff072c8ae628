package org.armature.express;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.armature.express.internal.ExpressCompiler;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.source.SourceText;
import org.armature.express.internal.store.SchemaPath;
import org.armature.schema.Schema;
import org.armature.testing.Project;
import org.armature.testing.SchemaFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIf(Project.HAS_SHARED)
class PublishedSchemasTest {
  private static final Path LIBRARY = Project.SHARED.resolve("corpus/modules/library");

  static List<Path> longForms() {
    return Project.files(Project.SHARED.resolve("corpus/schemas"), ".exp");
  }

  private static List<String> places(List<SchemaProblem> problems) {
    return problems.stream()
        .map(
            each ->
                each.file().getFileName()
                    + ":"
                    + each.finding().line()
                    + " "
                    + each.finding().severity())
        .toList();
  }

  private static List<SchemaProblem> check(List<Path> files) throws IOException {
    ExpressCompiler compiler = new ExpressCompiler(new SchemaPath(List.of(), List.of(), null));
    List<ParsedSchema> schemas = new ArrayList<>();
    for (Path file : files) {
      schemas.addAll(compiler.give(SourceText.read(file)));
    }
    compiler.check(schemas);
    return compiler.problems();
  }

  @ParameterizedTest
  @MethodSource("longForms")
  void compilesEveryLongFormWithAllItsDeclarations(Path file) throws IOException {
    CompilationResult result = SchemaFiles.compileAlone(List.of(file));
    // action_items lists itself among its members.
    List<String> known =
        file.endsWith("ap239_mim_lf.exp") ? List.of("ap239_mim_lf.exp:200 warning") : List.of();
    assertEquals(known, places(result.problems()));
    CompiledSchema compiled = result.schemas().get(0);
    String text = withoutRemarks(Files.readString(file));
    assertEquals(count("END_ENTITY", text), compiled.schema().entities().size());
    assertEquals(count("END_(ENTITY|TYPE)", text), compiled.schema().types().size());
    assertEquals(count("END_(FUNCTION|PROCEDURE)", text), compiled.program().algorithms().size());
    assertEquals(count("END_RULE", text), compiled.program().globalRules().size());
  }

  private static String withoutRemarks(String text) {
    StringBuilder code = new StringBuilder();
    int depth = 0;
    for (String piece : text.split("(?=\\(\\*)|(?<=\\*\\))")) {
      depth += piece.startsWith("(*") ? 1 : 0;
      code.append(depth == 0 ? piece : " ");
      depth -= piece.endsWith("*)") && depth > 0 ? 1 : 0;
    }
    return code.toString().replaceAll("--.*", "");
  }

  private static long count(String keyword, String text) {
    return Pattern.compile(keyword, Pattern.CASE_INSENSITIVE).matcher(text).results().count();
  }

  @Test
  void findsNoErrorInAnyModuleOfTheLibrary() throws IOException {
    List<Path> modules = Project.files(LIBRARY, ".exp");
    assertEquals(1056, modules.size());
    // AP210's ARM names a model in a constraint on an entity that is not its supertype.
    assertEquals(List.of("arm.exp:449 warning"), places(check(modules)));
  }

  @Test
  void compilesAShortFormWithItsImports(@TempDir Path own) throws IOException {
    Path module = LIBRARY.resolve("modules/part_definition_relationship/mim.exp");
    CompilationResult result =
        new SchemaCatalog(List.of(LIBRARY), own.resolve("store"), own.resolve("cache"))
            .compile(List.of(module));
    assertEquals(List.of(), result.problems());
    Schema schema = result.schemas().get(0).schema();
    assertEquals("product_structure_schema", schema.entity("make_from_usage_option").module());
    assertNull(schema.entity("b_spline_curve"));
  }

  @Test
  void readsEveryPageWithoutASyntaxProblem() throws IOException {
    List<Path> pages = Project.files(Project.SHARED.resolve("standard"), ".txt");
    assertEquals(
        Set.of("unknown-schema"),
        check(pages).stream().map(each -> each.finding().rule()).collect(Collectors.toSet()));
  }
}
