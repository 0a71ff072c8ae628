package org.armature.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.armature.testing.Project;
import org.armature.testing.StockTools;
import org.armature.validation.InputException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ocl.ecore.Constraint;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.OCL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the exported files hold, and what stock tools make of them. */
class SchemaExportTest {
  @TempDir Path folder;

  private SchemaExport.Result export(String text) throws IOException {
    return SchemaExport.write(
        Differential.compile(Files.writeString(folder.resolve("s.exp"), text)),
        folder.resolve("out"));
  }

  @Test
  void derivedFeaturesHaveValuesOnStockObjects() throws Exception {
    SchemaExport.Result result =
        export(Files.readString(Project.resources("export").resolve("awkward.exp")));
    EPackage ePackage = StockTools.load(result.files().get(0));
    OCL ocl = OCL.newInstance(new EcoreEnvironmentFactory(StockTools.registry(ePackage)));
    List<Constraint> invariants = StockTools.invariants(ocl, result.files().get(2));
    EObject collection = EcoreUtil.create((EClass) ePackage.getEClassifier("Collection"));
    EObject tuple = EcoreUtil.create((EClass) ePackage.getEClassifier("Tuple"));
    tuple.eSet(tuple.eClass().getEStructuralFeature("owner"), collection);
    new ResourceImpl().getContents().addAll(List.of(collection, tuple));
    OCL.Helper helper = ocl.createOCLHelper();
    helper.setContext(collection.eClass());
    assertTrue(
        ocl.check(
            collection, helper.createQuery("not hasClass() and contextSize.oclIsUndefined()")));
    assertTrue(ocl.check(collection, invariants.get(0)));
    collection.eSet(collection.eClass().getEStructuralFeature("class"), List.of(7));
    assertTrue(
        ocl.check(
            collection,
            helper.createQuery(
                "hasClass() and sizes = Set{1, 2} and tint = SelfKind::_'let' and tuples->size() = 1")));
    collection.eSet(
        collection.eClass().getEStructuralFeature("body"),
        ((EEnum) ePackage.getEClassifier("SelfKind")).getEEnumLiteral("null"));
    assertFalse(ocl.check(collection, invariants.get(0)));
  }

  @Test
  void seriesAreAsExactAsJavasFunctions() throws Exception {
    SchemaExport.Result result =
        export(
            """
            SCHEMA s;
            ENTITY e;
              x : REAL;
            DERIVE
              sine : REAL := SIN(x);
              cosine : REAL := COS(x);
              root : REAL := SQRT(ABS(x));
            END_ENTITY;
            END_SCHEMA;
            """);
    EPackage ePackage = StockTools.load(result.files().get(0));
    OCL ocl = OCL.newInstance(new EcoreEnvironmentFactory(StockTools.registry(ePackage)));
    StockTools.invariants(ocl, result.files().get(2));
    EObject object = EcoreUtil.create((EClass) ePackage.getEClassifier("E"));
    OCL.Helper helper = ocl.createOCLHelper();
    helper.setContext(object.eClass());
    OCL.Query query = ocl.createQuery(helper.createQuery("Sequence{sine, cosine, root}"));
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      double x =
          i < 20
              ? i * Math.PI / 4
              : random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-12, 7));
      object.eSet(object.eClass().getEStructuralFeature("x"), x);
      List<?> values = (List<?>) query.evaluate(object);
      assertEquals(Math.sin(x), (Double) values.get(0), 3 * Math.ulp(Math.sin(x)));
      assertEquals(Math.cos(x), (Double) values.get(1), 3 * Math.ulp(Math.cos(x)));
      assertEquals(Math.sqrt(Math.abs(x)), (Double) values.get(2));
    }
  }

  @Test
  void listsWhatHasNoOclFormWithTheReason() throws IOException {
    SchemaExport.Result result =
        export(
            """
            SCHEMA s;
            ENTITY e;
              x : REAL;
            DERIVE
              y : REAL := wave(x);
            WHERE
              WR1 : y > 0;
              WR2 : x > 0;
            END_ENTITY;
            FUNCTION wave (x : REAL) : REAL; RETURN (LOG(x)); END_FUNCTION;
            END_SCHEMA;
            """);
    String reason = "it uses LOG, which OCL lacks";
    assertEquals(
        List.of(
            new Omission("function", "wave", reason),
            new Omission("rule", "e.WR1", "it needs function wave: " + reason),
            new Omission("derived attribute", "e.y", "it needs function wave: " + reason)),
        result.omissions());
    assertEquals(2, result.rules());
    assertEquals(1, result.exportedRules());
    assertFalse(Files.readString(result.files().get(2)).contains("inv WR1"));
  }

  @Test
  void omitsAFunctionThatChangesAStringUnderTheAliasOfItsSlice() throws IOException {
    SchemaExport.Result result =
        export(
            """
            SCHEMA s;
            FUNCTION kept (t : STRING) : STRING;
              ALIAS head FOR t[1:2]; RETURN (head); END_ALIAS;
            END_FUNCTION;
            FUNCTION changed (t : STRING) : STRING;
              ALIAS head FOR t[1:2]; t := 'xyz'; RETURN (head); END_ALIAS;
            END_FUNCTION;
            END_SCHEMA;
            """);
    assertEquals(
        List.of(new Omission("function", "changed", "it assigns to a variable that has an ALIAS")),
        result.omissions());
  }

  @Test
  void writesTheSameBytesEachTime() throws IOException {
    Path source = Project.resources("export").resolve("functions.exp");
    List<Path> first =
        SchemaExport.write(Differential.compile(source), folder.resolve("a")).files();
    List<Path> second =
        SchemaExport.write(Differential.compile(source), folder.resolve("b")).files();
    for (int i = 0; i < first.size(); i++) {
      assertEquals(Files.readString(first.get(i)), Files.readString(second.get(i)));
    }
  }

  @Test
  void explainsAFileInPlaceOfTheFolder() throws IOException {
    Files.writeString(folder.resolve("out"), "kept");
    InputException refusal =
        assertThrows(InputException.class, () -> export("SCHEMA s; END_SCHEMA;"));
    assertEquals(
        folder.resolve("out") + ": cannot be made a folder: a file is in the way",
        refusal.getMessage());
  }
}
