package org.armature.check.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armature.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems say the same thing in different ways. Each is read, and damage to it is found. */
class OtherFormsTest {
  @TempDir Path folder;

  private Edited stand() throws IOException {
    return new Edited("stand.stp", folder);
  }

  private Edited bench() throws IOException {
    return new Edited("bench.stp", folder);
  }

  @Test
  void aPlacementMayBeATransformationOperator() throws IOException {
    Edited file = stand();
    List<String> axes = file.text.values("#474");
    String operator =
        file.last(
            "DIRECTION('',(-1.,0.,0.))",
            "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,%s,@0,%s,1.,%s)"
                .formatted(axes.get(3), axes.get(1), axes.get(2)));
    file.text.replace("#500", "#499", operator);
    file.expect();
    file.text.set(operator, 5, file.last("CARTESIAN_POINT('',(90.,0.,0.))"));
    file.expect("error properties-notional-centroid");
  }

  @Test
  void aComponentMayBePlacedByAMappedItem() throws IOException {
    Edited file = stand();
    file.text.delete("#499");
    String item = file.last("REPRESENTATION_MAP(#463,#465)", "MAPPED_ITEM('',@0,#474)");
    file.expect("error assembly-no-placement");
    file.text.replace("#490", "#474", item);
    file.expect();
    file.add(
        "SHAPE_REPRESENTATION_RELATIONSHIP('',$,#465,#490)",
        "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(@0,#498)");
    file.expect();
  }

  @Test
  void usagesMayShareOneShapeOfMappedItems() throws IOException {
    Edited file = stand();
    file.text.delete("#499");
    file.text.delete("#504");
    file.add(
        "REPRESENTATION_MAP(#463,#465)",
        "MAPPED_ITEM('',@0,#474)",
        "MAPPED_ITEM('',@0,#478)",
        "SHAPE_REPRESENTATION('',(@1,@2),#480)",
        "SHAPE_DEFINITION_REPRESENTATION(#498,@3)",
        "SHAPE_DEFINITION_REPRESENTATION(#503,@3)");
    file.expect();
  }

  @Test
  void aRelationshipWithNoTransformationPlacesNothing() throws IOException {
    Edited file = bench();
    file.text.set("#46", 0, file.last("SHAPE_REPRESENTATION_RELATIONSHIP('',$,#40,#27)"));
    file.text.delete("#44");
    file.expect("error assembly-no-placement");
    file.text.set("#40", 2, "#17");
    file.expect();
  }

  @Test
  void theAssemblysOriginMayStandForTheComponents() throws IOException {
    Edited file = bench();
    file.text.set("#69", 2, "#25");
    file.text.unlist("#27", "#15");
    file.expect();
  }

  @Test
  void aUsageMayHaveAShapeOfItsOwn() throws IOException {
    Edited file = bench();
    String shape = file.last("SHAPE_REPRESENTATION('',(#63),#55)");
    file.text.replace("#70", "#65", shape);
    file.expect("error assembly-wrong-shape");
    file.add("SHAPE_DEFINITION_REPRESENTATION(#68," + shape + ")");
    file.expect();
  }

  @Test
  void aFileMayBelongToAManagedDocument() throws IOException {
    Edited file = bench();
    file.text.delete("#53");
    file.add(
        "PRODUCT('DOC-7','',$,(#3))",
        "PRODUCT_DEFINITION_FORMATION('1',$,@0)",
        "PRODUCT_DEFINITION_CONTEXT('digital document definition',#1,'design')",
        "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('',$,@1,@2,(#48))",
        "DOCUMENT_TYPE('configuration controlled document version')",
        "DOCUMENT('','',$,@4)",
        "DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,@5,@1)",
        "APPLIED_DOCUMENT_REFERENCE(@5,'',(#34))");
    file.expect();
    file.text.set("#31", 0, "'T-2'");
    file.expect("error external-wrong-part");
  }

  @Test
  void aViewMayNameItsFileInADocument() throws IOException {
    Edited file = bench();
    Stream.of("#52", "#53", "#48").forEach(file.text::delete);
    String document = file.last("DOCUMENT_TYPE('cad_filename')", "DOCUMENT('','tip.stp',$,@0)");
    file.text.replace("#34", "\\((.*)\\)", "_WITH_ASSOCIATED_DOCUMENTS($1,(" + document + "))");
    file.expect();
    assertEquals(2, file.report().referencedFiles().size());
    file.text.set(document, 1, "'gone.stp'");
    file.expect("error external-missing-file");
  }

  @Test
  void theSourceMayNameTheFileAndTheIdTheNativeModel() throws IOException {
    Edited file = bench();
    file.text.set("#51", 0, "IDENTIFIER('tip.stp')");
    file.text.set("#52", 0, "'TIP.PRT'");
    file.expect();
  }

  @Test
  void aPartsIdMayBeInAnotherLetterCaseInItsOwnFile() throws IOException {
    Edited file = bench();
    file.text.set("#31", 0, "'t-1'");
    file.expect();
  }

  @Test
  void aFileThatOnlyRefersToAPartDoesNotHoldIt() throws IOException {
    Edited file = bench();
    file.text.write(folder.resolve("other.stp"));
    file.text.set("#52", 0, "'other.stp'");
    file.expect("error external-wrong-part");
  }

  @Test
  void aPartWithASolidCanDoWithoutTheFileThatItNames() throws IOException {
    Edited file = new Edited("facets.stp", folder);
    List<String> added =
        file.add(
            "DOCUMENT_TYPE('')",
            "DOCUMENT_FILE('facets.stp','',$,@0,'',$)",
            "APPLIED_DOCUMENT_REFERENCE(@1,'',(#59))");
    file.expect("warning external-two-shapes");
    file.text.set(added.get(1), 0, "'renamed.stp'");
    file.expect("warning external-missing-file", "warning external-two-shapes");
  }

  @Test
  void aSetThatGroupsTheFacesOfASolidIsNoLostBody() throws IOException {
    Edited file = stand();
    file.add("CONNECTED_FACE_SET('',(#74,#98))");
    file.expect();
  }

  @Test
  void aSolidMayHangOnAnAspectUnlessThatOnlyNamesWhatWasMeasured() throws IOException {
    Edited file = stand();
    List<String> added =
        file.add(
            "SHAPE_ASPECT('',$,#464,.F.)",
            "PROPERTY_DEFINITION('',$,@0)",
            "SHAPE_REPRESENTATION('',(#453),#455)",
            "SHAPE_DEFINITION_REPRESENTATION(@1,@2)");
    file.text.unlist("#465", "#453");
    file.expect();
    file.text.set("#520", 2, added.get(0));
    file.expect("error shape-in-no-representation");
    file.add("ADVANCED_BREP_SHAPE_REPRESENTATION('',(#453),#455)");
    file.expect("error shape-not-linked");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@6,@8,@7,@9", "@6,@9,@7,@8"})
  void theSeamsOfAWholeTorusMayStandInEitherOrder(String order) throws IOException {
    Edited file = stand();
    String tube =
        file.last(
            "DIRECTION('',(0.,-1.,0.))",
            "AXIS2_PLACEMENT_3D(''," + point(file, 10, 0, 0) + ",@0,#251)");
    String solid =
        file.last(
            "VERTEX_POINT(''," + point(file, 13, 0, 0) + ")",
            "CIRCLE('',#252,13.)",
            "CIRCLE(''," + tube + ",3.)",
            "TOROIDAL_SURFACE('',#252,10.,3.)",
            "EDGE_CURVE('',@0,@0,@1,.T.)",
            "EDGE_CURVE('',@0,@0,@2,.T.)",
            "ORIENTED_EDGE('',*,*,@4,.T.)",
            "ORIENTED_EDGE('',*,*,@4,.F.)",
            "ORIENTED_EDGE('',*,*,@5,.T.)",
            "ORIENTED_EDGE('',*,*,@5,.F.)",
            "EDGE_LOOP('',(" + order + "))",
            "FACE_BOUND('',@10,.T.)",
            "ADVANCED_FACE('',(@11),@3,.T.)",
            "CLOSED_SHELL('',(@12))",
            "MANIFOLD_SOLID_BREP('',@13)");
    file.text.replace("#254", "#242", "#242," + solid);
    file.expect();
  }

  @Test
  void aDimensionThatIsADatumFeatureHasTheFacesThatItMeasures() throws IOException {
    Edited file = stand();
    file.text.set(
        "#554", 3, file.last("DIMENSIONAL_SIZE_WITH_DATUM_FEATURE('',$,#253,.T.,#549,'diameter')"));
    file.expect();
    file.text.delete("#550");
    file.expect("error pmi-no-geometry", "error pmi-no-geometry");
  }

  @Test
  void aToleranceAllOverNeedsNoFaces() throws IOException {
    Edited file = stand();
    file.text.delete("#554");
    String tolerance =
        file.last("SHAPE_ASPECT('',$,#253,.F.)", "SURFACE_PROFILE_TOLERANCE('',$,#553,@0)");
    file.expect("error pmi-no-geometry");
    file.add("GEOMETRIC_TOLERANCE_AUXILIARY_CLASSIFICATION(.ALL_OVER.," + tolerance + ")");
    file.expect();
  }

  @Test
  void neitherAnIdNorAnEmptyUsageTiesAFeatureToGeometry() throws IOException {
    Edited file = stand();
    file.text.delete("#550");
    file.add("V5_UUID_ATTRIBUTE('0f6b1c52-3d1e-5a77-9c40-2b8e6f1d7a93',(#549))");
    file.expect("error pmi-no-geometry");
    file.add("ITEM_IDENTIFIED_REPRESENTATION_USAGE('',$,#549,#254,SET_REPRESENTATION_ITEM(()))");
    assertTrue(file.report().fails(Severity.ERROR));
  }

  @Test
  void anAssemblyThatWasNotMeasuredIsNotCompared() throws IOException {
    Edited file = stand();
    file.text.set("#527", 1, "VOLUME_MEASURE(0.)");
    file.text.set("#531", 1, "(0.,0.,0.)");
    file.expect();
  }

  @Test
  void anEmptyPartIsAnErrorIfItsSenderMeasuredIt() throws IOException {
    Edited file = stand();
    file.text.delete("#452");
    file.expect("error assembly-empty-component");
    file.text.delete("#520");
    file.expect("warning assembly-empty-component");
  }

  @Test
  void theStatedVolumeOfAMeshFitsItsBox() throws IOException {
    Edited file = new Edited("tip.stp", folder);
    List<String> added =
        file.add(
            "DERIVED_UNIT_ELEMENT(#5,3.)",
            "DERIVED_UNIT((@0))",
            "MEASURE_REPRESENTATION_ITEM('volume measure',VOLUME_MEASURE(166.7),@1)",
            "PROPERTY_DEFINITION('geometric validation property',$,#21)",
            "REPRESENTATION('volume',(@2),#12)",
            "PROPERTY_DEFINITION_REPRESENTATION(@3,@4)");
    file.expect();
    file.text.set(added.get(2), 1, "VOLUME_MEASURE(166700.)");
    file.expect("error properties-outside-shape");
  }

  @Test
  void aMeshWithNoIndexOfItsOwnCountsThePointsOfItsList() throws IOException {
    Edited file = new Edited("tip.stp", folder);
    file.text.set("#9", 2, "7");
    file.expect("warning mesh-count");
  }

  @Test
  void theFacesOfACavityPointIntoIt() throws IOException {
    Edited file = stand();
    file.text.delete("#512");
    String cavity = file.last("ORIENTED_CLOSED_SHELL('',*,#452,.F.)");
    file.text.replace("#242", ".*", "BREP_WITH_VOIDS('',#241,(" + cavity + "))");
    file.expect();
    file.text.flip(cavity, 3);
    file.expect("warning topology-inside-out");
  }

  /** Puts a closed spline in the place of the circle round the knob's base. */
  @Test
  void theEndsOfAClosedEdgeNeedNotMeetExactly() throws IOException {
    Edited file = stand();
    List<String> points = new ArrayList<>();
    for (int i = 0; i <= 200; i++) {
      double angle = i * (2 * Math.PI - 2e-4) / 200;
      points.add(point(file, 0.4 * Math.cos(angle), 0.4 * Math.sin(angle), 0));
    }
    String edge = file.text.users("#266").get(0);
    file.text.set(edge, 3, file.last("POLYLINE('',(" + String.join(",", points) + "))"));
    file.expect();
    file.text.flip("#324", 3);
    file.expect("error topology-reversed-face");
  }

  @ParameterizedTest
  @CsvSource({"1., .T.", "-1., .T.", "1., .F.", "-1., .F."})
  void aLineSquareToItsAxisSweepsADiscOnEitherSide(String x, String sense) throws IOException {
    Edited file = stand();
    String origin = point(file, 0, 0, 0);
    String disc =
        file.last(
            "DIRECTION('',(" + x + ",0.,0.))",
            "VECTOR('',@0,1.)",
            "LINE(''," + origin + ",@1)",
            "AXIS1_PLACEMENT(''," + origin + ",$)",
            "SURFACE_OF_REVOLUTION('',@2,@3)");
    assertTrue(
        onlyFace(
                file, disc, sense, point(file, 2, 1, 0), point(file, 3, 1, 0), point(file, 3, 2, 0))
            .report()
            .uncheckedRules()
            .stream()
            .anyMatch(rule -> rule.rule().equals("topology-reversed-face")));
    file.expect();
  }

  @Test
  void aFaceMayBeAllOfATorusButForAHole() throws IOException {
    Edited file = stand();
    String torus = file.last("TOROIDAL_SURFACE('',#252,1000.,500.)");
    onlyFace(
        file,
        torus,
        ".T.",
        point(file, 1500, 0, 0),
        point(file, 1500, 0, 1),
        point(file, 1500, 1, 0));
    file.expect();
    String bound = file.text.containing("^FACE_BOUND\\('only'").get(0);
    file.text.replace(bound, "FACE_BOUND", "FACE_OUTER_BOUND");
    file.expect("warning topology-reversed-face");
  }

  private static String point(Edited file, double x, double y, double z) {
    return file.last(
        "CARTESIAN_POINT('',(%s,%s,%s))"
            .formatted(Part21Text.real(x), Part21Text.real(y), Part21Text.real(z)));
  }

  /** Gives the plate a loose surface of one face. */
  private static Edited onlyFace(Edited file, String surface, String sense, String... corners) {
    String model =
        file.last(
            "POLY_LOOP('',(" + String.join(",", corners) + "))",
            "FACE_BOUND('only',@0,.T.)",
            "FACE_SURFACE('',(@1)," + surface + "," + sense + ")",
            "OPEN_SHELL('',(@2))",
            "SHELL_BASED_SURFACE_MODEL('',(@3))");
    file.text.replace("#254", "#242", "#242," + model);
    return file;
  }
}
