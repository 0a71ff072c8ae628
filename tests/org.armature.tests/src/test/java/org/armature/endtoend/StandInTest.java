package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.Armature;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.model.ComplexInstances;
import org.armature.model.bundled.BundledSchemas;
import org.armature.model.mim.documents.DocumentFile;
import org.armature.model.mim.geometry.Polyline;
import org.armature.model.mim.measures.MeasuresPackage;
import org.armature.model.mim.representations.CartesianPoint;
import org.armature.model.mim.topology.TopologyFactory;
import org.armature.model.mim.topology.VertexPoint;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.testing.Cli;
import org.armature.testing.Populations;
import org.armature.validation.FileReport;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The core of {@code mim} stands in for a missing schema, and the whole of it on request. */
class StandInTest {
  private static final String SOUND =
      """
      #1=CARTESIAN_POINT('',(0.,0.,0.));
      #2=CARTESIAN_POINT('',(1.,0.,0.));
      #3=POLYLINE('',(#1,#2,#1));
      #4=TRIMMED_CURVE('',#3,(#1,PARAMETER_VALUE(0.)),(#2),.T.,.CARTESIAN.);
      #5=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
      #6=(BEZIER_CURVE()BOUNDED_CURVE()B_SPLINE_CURVE(1,(#1,#2),.UNSPECIFIED.,.F.,.U.)CURVE()
        GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE((1.,2.))REPRESENTATION_ITEM(''));
      #7=COMPOUND_REPRESENTATION_ITEM('',LIST_REPRESENTATION_ITEM((#1,#2)));
      #8=COORDINATES_LIST('',2,((0.,0.,0.),(0.,0.,0.)));
      #9=DOCUMENT_TYPE('geometry');
      #10=DOCUMENT_FILE('tail.stp','Tail',$,#9,'as an object',$);
      #11=PROPERTY_DEFINITION('external definition',$,#10);
      """;

  private final Pipeline pipeline = new Pipeline(Options.DEFAULT);
  @TempDir Path folder;

  @Test
  void validateLeavesShapeUnchecked() throws IOException {
    FileReport report = Armature.create().validate(write("ABSENT", SOUND + "#20=POLYLINE('',#9);"));
    assertEquals(
        List.of("unknown-schema"), report.findings().stream().map(found -> found.rule()).toList());
    assertEquals(7, report.uncheckedInstances());
  }

  @Test
  void aUsersRuleOnShapeIsListedAsUnchecked() throws IOException {
    Path rules = Files.writeString(folder.resolve("own.ocl"), "context polyline inv Never: false");
    FileReport report = Armature.builder().rules(rules).build().validate(write("ABSENT", SOUND));
    assertEquals(
        List.of("polyline.Never"),
        report.uncheckedRules().stream().map(UncheckedRule::rule).toList());
    Cli.run("validate", "--rules", rules, write("ARMATURE_MIM", SOUND)).expect(1);
  }

  @Test
  void wideningKeepsTheInstancesAndFindsTheirFaults() throws IOException {
    Population core =
        read(write("ABSENT", SOUND + "#20=POLYLINE('',(#1,#9));#21=PLANE('');#22=ALIEN(1);#23=;"));
    List<String> content = Populations.content(core);
    Population whole = BundledSchemas.widen(core);
    String advice = "get its EXPRESS file and run 'armature schema add FILE'";
    assertEquals(
        new SchemaChoice(BundledSchemas.mim(), "ABSENT", true, advice, null), whole.choice());
    assertEquals(core.ownInstances(), whole.ownInstances());
    assertEquals(content, Populations.content(whole));
    assertSame(core.envelope(), whole.envelope());
    assertTrue(whole.isIncomplete());
    assertEquals(4, whole.instancesOf(whole.schema().entity("bounded_curve")).size());
    Findings findings = new Findings();
    StructuralRules.run(new CheckContext(whole, findings, CheckContext.Settings.DEFAULT));
    assertEquals(
        List.of("#20 attribute-type", "#21 attribute-count"),
        findings.sorted().stream().map(found -> found.instance() + " " + found.rule()).toList());
    assertSame(whole, BundledSchemas.widen(whole));
  }

  @ParameterizedTest
  @ValueSource(strings = {"IFC4", "ARMATURE_ARM", "ARMATURE_MIM"})
  void nothingElseIsWidened(String schema) throws IOException {
    Population population = read(write(schema, SOUND));
    assertSame(population, BundledSchemas.widen(population));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ABSENT", "ARMATURE_MIM"})
  void everyFormatKeepsShape(String schema) throws IOException {
    Path original = write(schema, SOUND);
    for (String name : List.of("copy.arm", "copy.xmi")) {
      Path copy = folder.resolve(name);
      Cli.run("convert", original, copy).expect(0);
      Cli.run("validate", copy).expect(0);
      assertEquals(
          Populations.content(BundledSchemas.widen(read(original))),
          Populations.content(BundledSchemas.widen(read(copy))));
    }
  }

  @Test
  void theCyclesOfUsagesAreFoundUnderBoth() throws IOException {
    String cycle =
        """
        #1=APPLICATION_CONTEXT('');#2=PRODUCT_CONTEXT('',#1,'');#3=PRODUCT('P','',$,(#2));
        #4=PRODUCT_DEFINITION_FORMATION('',$,#3);#5=PRODUCT_DEFINITION_CONTEXT('',#1,'');
        #6=PRODUCT_DEFINITION('',$,#4,#5);#7=PRODUCT_DEFINITION_USAGE('','',$,#6,#6);
        """;
    LoadedFile file = pipeline.read(write("ABSENT", cycle));
    LoadedFile widened =
        pipeline.loaded(
            file.file(),
            file.format(),
            BundledSchemas.widen(file.population()),
            file.findings(),
            file.context().settings());
    for (LoadedFile each : List.of(pipeline.read(file.file()), widened)) {
      assertTrue(
          pipeline.check(each).findings().stream()
              .anyMatch(found -> found.rule().equals("product_definition_usage.WR1")));
    }
  }

  @Test
  void objectsOfTheWholeCanJoinAFileOfTheCore() throws IOException {
    Armature armature = Armature.create();
    Resource resource = armature.load(write("ABSENT", SOUND));
    assertNull(resource.getEObject("3"));
    assertSame(
        resource.getEObject("5").eClass(),
        ComplexInstances.create(
                MeasuresPackage.Literals.SI_UNIT, MeasuresPackage.Literals.LENGTH_UNIT)
            .eClass());
    VertexPoint vertex = TopologyFactory.eINSTANCE.createVertexPoint();
    vertex.setName("tip");
    vertex.setVertexGeometry((CartesianPoint) resource.getEObject("2"));
    resource.getContents().add(vertex);
    Path saved = folder.resolve("saved.stp");
    armature.save(resource, saved);
    assertTrue(Files.readString(saved).contains("=VERTEX_POINT('tip',#2);"));
  }

  @Test
  void theWholeGivesObjectsAndKeepsWhatTheirClassesLack() throws IOException {
    Armature armature = Armature.create();
    Path original = write("ARMATURE_MIM", SOUND);
    Resource resource = armature.load(original);
    assertEquals(List.of(), resource.getErrors());
    assertEquals(3, ((Polyline) resource.getEObject("3")).getPoints().size());
    assertEquals("Tail", ((DocumentFile) resource.getEObject("10")).getName());
    Path saved = folder.resolve("saved.arm");
    armature.save(resource, saved);
    assertEquals(Populations.content(read(original)), Populations.content(read(saved)));
  }

  @Test
  void valuesByPositionStillOpenUnderTheWhole() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("stored.arm"),
            """
            schema mim
            cartesian_point #1 { name: "", coordinates: [0.0, 0.0, 0.0] }
            #2 = VERTEX_POINT("", #1)
            """);
    assertFalse(Cli.run("validate", file).expect(0).out().contains("warning"));
  }

  private Population read(Path file) throws IOException {
    return pipeline.read(file).population();
  }

  private Path write(String schema, String instances) throws IOException {
    return Files.writeString(
        folder.resolve("part.stp"),
        """
        ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('%s'));ENDSEC;DATA;
        %s
        ENDSEC;END-ISO-10303-21;
        """
            .formatted(schema, instances));
  }
}
