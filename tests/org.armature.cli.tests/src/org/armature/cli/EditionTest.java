package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.armature.testing.SchemaFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditionTest {
  private static final String RC2_UNDER_ADD2 =
      "the file states IFC4X3_RC2, but is checked under IFC4X3_ADD2";

  private SchemaFiles files;

  @BeforeEach
  void writeSchemas(@TempDir Path folder) throws IOException {
    files = new SchemaFiles(folder);
    files.write(
        "ifc.exp",
        """
        SCHEMA IFC4X3_ADD2;
        ENTITY IfcGeometricRepresentationItem; END_ENTITY;
        ENTITY IfcDirection SUBTYPE OF (IfcGeometricRepresentationItem);
          DirectionRatios : LIST [2:3] OF REAL; END_ENTITY;
        ENTITY IfcAxis2Placement2D SUBTYPE OF (IfcGeometricRepresentationItem);
          Location : IfcCartesianPoint; RefDirection : OPTIONAL IfcDirection; END_ENTITY;
        ENTITY IfcPoint SUBTYPE OF (IfcGeometricRepresentationItem); END_ENTITY;
        ENTITY IfcCartesianPoint SUBTYPE OF (IfcPoint); END_ENTITY;
        ENTITY IfcClothoid SUBTYPE OF (IfcGeometricRepresentationItem); Size : REAL; END_ENTITY;
        ENTITY IfcRepresentation; Items : SET OF IfcGeometricRepresentationItem; END_ENTITY;
        ENTITY IfcShapeRepresentation SUBTYPE OF (IfcRepresentation); END_ENTITY;
        END_SCHEMA;
        """);
    files.write("4.exp", "SCHEMA IFC4; END_SCHEMA;");
    files.write(
        "214.exp",
        "-- { iso standard 10303 part(214) version(3) object(1) }\n"
            + "SCHEMA automotive_design; END_SCHEMA;");
    files.write(
        "242.exp",
        "(* WG12 N10962 *) SCHEMA ap242_managed_model_based_3d_engineering_mim_lf; END_SCHEMA;");
  }

  private Path file(String schema, String data) throws IOException {
    return files.write(
        "a.stp",
        """
        ISO-10303-21; HEADER; FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('a','2026-01-15T09:30:00',(''),(''),'','','');
        FILE_SCHEMA(('%s'));
        ENDSEC; DATA;
        %s
        ENDSEC; END-ISO-10303-21;
        """
            .formatted(schema, data));
  }

  private Cli run(String command, Path file) {
    return Cli.run(command, file, "--schema-path", files.folder());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 } | AP214 edition 1, but is checked under edition 3
          AUTOMOTIVE_DESIGN_CC2 { 1 2 10303 214 -1 1 5 4 } | AP214 in a draft edition, but is checked under edition 3
          AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 } |
          AUTOMOTIVE_DESIGN |
          AP214IS |
          AP242 { 1 0 10303 442 1 1 4 } | AP242 edition 1, but is checked under edition 3
          AP242 { 1 0 10303 442 3 1 4 } | AP242 edition 2, but is checked under edition 3; run 'armature schema fetch ap242e2'
          AP242 { 1 0 10303 442 4 1 4 } |
          AP242 { 1 0 10303 442 5 1 4 } |
          AP242 { 1 0 10303 442 7 1 4 } | AP242 edition 4, but is checked under edition 3; run 'armature schema fetch ap242'
          AP242 { 1 0 10303 442 20130219 1 4 } |
          IFC4X3 | IFC4X3, but is checked under IFC4X3_ADD2
          IFC4X3_ADD2 |
          IFC4_ADD2 |
          """)
  void warnsOnlyIfTheStatedEditionIsAnother(String schema, String said) throws IOException {
    Path file = file(schema, "");
    String out = run("check", file).out();
    assertFalse(out.contains("not available"), out);
    assertFalse(out.contains("may not arrive"), out);
    assertEquals(
        said == null
            ? List.of()
            : List.of(file + ":3:1: warning: the file states " + said + " [schema-edition]"),
        out.lines().filter(line -> line.contains("edition]")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "sarif", "junit", "html"})
  void validateHasANoteAndNoFinding(String format) throws IOException {
    Path file = file("IFC4X3_RC2", "");
    Path schema = files.folder().resolve("ifc.exp");
    String out =
        Cli.run("validate", file, "--schema", schema, "--fail-on", "warning", "--format", format)
            .expect(0)
            .out();
    assertTrue(out.contains(RC2_UNDER_ADD2), out);
    assertFalse(out.contains("schema-edition"), out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#1=IFCALIGNMENTCURVE();'                             | unknown-entity       | warning
          '#1=IFCCLOTHOID(1.,2.);'                              | attribute-count      | warning
          '#1=IFCCLOTHOID($);'                                  | missing-attribute    | warning
          '#1=IFCAXIS2PLACEMENT2D(#2,$);#2=IFCPOINT();'         | attribute-type       | warning
          '#1=IFCAXIS2PLACEMENT2D(#2,$);#2=IFCCLOTHOID(1.);'    | attribute-type       | error
          '#1=IFCAXIS2PLACEMENT2D($,$);'                        | missing-attribute    | error
          '#1=IFCDIRECTION((1.,0.),2.);'                        | attribute-count      | error
          '#1=IFCDIRECTION((1.));'                              | aggregate-size       | error
          '#1=IFCDIRECTION((1.,.T.));'                          | attribute-type       | error
          '#1=IFCAXIS2PLACEMENT2D(#9,$);'                       | unresolved-reference | error
          '#1=IFCCLOTHOID(1.;'                                  | syntax               | error
          """)
  void anErrorStaysWhereTheEditionsCannotDiffer(String data, String rule, String severity)
      throws IOException {
    String used = data + "\n#5=IFCSHAPEREPRESENTATION((#1));";
    assertEquals("error", severity(rule, file("IFC4X3_ADD2", used)));
    assertEquals(severity, severity(rule, file("IFC4X3_RC2", used)));
  }

  private String severity(String rule, Path file) {
    String out = run("check", file).out();
    return out.lines()
        .filter(line -> line.endsWith("[" + rule + "]"))
        .map(line -> line.contains(": error: ") ? "error" : "warning")
        .findFirst()
        .orElse(out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          AUTOMOTIVE_DESIGN_CC2 | run 'armature schema fetch ap214'
          AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF | run 'armature schema fetch ap242'
          AP242 { 1 0 10303 442 1 1 4 } | run 'armature schema fetch ap242'
          MISSPELT { 1 0 10303 442 4 1 4 } | run 'armature schema fetch ap242e3'
          CCD_CLA_GVP_AST | run 'armature schema fetch ap203e2'
          IFC4X3_RC2 | run 'armature schema fetch ifc4x3'
          CONFIG_CONTROL_DESIGN | get its EXPRESS file and run 'armature schema add FILE'
          """)
  void aMissingSchemaComesWithTheCommandThatGetsIt(String schema, String advice)
      throws IOException {
    for (String command : List.of("validate", "check")) {
      String out = Cli.run(command, file(schema, "")).out();
      assertTrue(out.contains("; " + advice), out);
    }
  }

  @Test
  void anEditionAskedForByNameIsNotReplaced() throws IOException {
    Path file = file("AP242", "");
    Cli.run("validate", file, "--schema-path", files.folder(), "--schema", "ap242e3").expect(0);
    assertEquals(
        "armature: ap242e2: AP242 edition 2 is not at hand; run 'armature schema fetch ap242e2'",
        Cli.run("validate", file, "--schema-path", files.folder(), "--schema", "ap242e2")
            .expect(2)
            .err()
            .strip());
  }

  @ParameterizedTest
  @EnabledIf(Project.HAS_SHARED)
  @CsvSource({
    "nist_ctc_01_asme1_ap242-e1.stp, 242_n8324_mim_lf.exp",
    "nist_ctc_03_asme1_ap242-e2.stp, ap242e2.exp",
    "nist_stc_06_asme1_ap242-e3.stp, ap242e3.exp",
    // Whatever its name says, its header states edition 1.
    "nist_ftc_11_asme1_ap242-e2.stp, 242_n8324_mim_lf.exp"
  })
  void aNistFileGetsTheEditionThatItStates(String file, String schema) {
    Path corpus = Project.SHARED.resolve("corpus");
    String out =
        Cli.run(
                "validate",
                corpus.resolve("files").resolve(file),
                "--structure-only",
                "--schema-path",
                corpus.resolve("schemas"),
                "--schema-path",
                corpus.resolve("editions"))
            .out();
    assertTrue(out.contains(schema) && !out.contains("the file states"), out);
  }
}
