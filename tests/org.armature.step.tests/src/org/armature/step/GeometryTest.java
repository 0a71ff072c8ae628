package org.armature.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.step.shape.Curve;
import org.armature.step.shape.Surface;
import org.armature.testing.Seeded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points that are known to lie on a curve or a surface are found there, and others are not. */
class GeometryTest {
  private static final String AXES =
      "#1=CARTESIAN_POINT('',(1.,2.,3.));#2=DIRECTION('',(0.,0.,1.));#3=DIRECTION('',(1.,0.,0.));"
          + "#4=AXIS2_PLACEMENT_3D('',#1,#2,#3);";

  @TempDir Path folder;

  /** The last instance of a file with these. */
  private StepInstance read(String instances) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("shape.stp"),
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
                + "FILE_SCHEMA(('mim'));ENDSEC;DATA;"
                + AXES
                + instances
                + "ENDSEC;END-ISO-10303-21;");
    Population population = new Pipeline(Options.DEFAULT).read(file).population();
    List<Instance> all = population.instances();
    return new StepFile(population, () -> new Referrers(population), population::schema)
        .instance(all.get(all.size() - 1));
  }

  private static Vector3 vector(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  private static String text(Vector3 vector) {
    return String.format(Locale.ROOT, "(%.15f,%.15f,%.15f)", vector.x(), vector.y(), vector.z());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PLANE('',#4)|5|5|7|4",
        "CYLINDRICAL_SURFACE('',#4,2.)|4|6|9|3",
        "SPHERICAL_SURFACE('',#4,1.)|1|5|7|4",
        "CONICAL_SURFACE('',#4,1.,45.)|4|2|3|1.414213562",
        "TOROIDAL_SURFACE('',#4,10.,1.)|14|2|7|4"
      })
  void anElementarySurfaceKnowsItsDistance(
      String surface, double x, double y, double z, double distance) throws IOException {
    Surface read = Surface.of(read("#9=" + surface + ";"), Math.PI / 180);
    assertEquals(distance, read.project(new Vector3(x, y, z), null, 1e-6).distance(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ELLIPSE('',#4,9.,1.)", "HYPERBOLA('',#4,2.,3.)", "PARABOLA('',#4,0.5)"})
  void aConicFindsTheFootOfAPointBesideIt(String conic) throws IOException {
    Curve curve = Curve.of(read("#9=" + conic + ";"));
    for (double parameter = -3; parameter < 3; parameter += 0.37) {
      Vector3 on = curve.at(parameter);
      Vector3 across = curve.at(parameter + 1e-6).minus(on).cross(Vector3.Z).unit();
      assertEquals(0, curve.at(curve.nearest(on.plus(0.01, across))).distance(on), 1e-5);
    }
  }

  @Test
  void aRationalSplineIsAnExactArc() throws IOException {
    Curve curve =
        Curve.of(
            read(
                "#5=CARTESIAN_POINT('',(2.,0.,0.));#6=CARTESIAN_POINT('',(2.,2.,0.));#7=CARTESIAN_POINT('',(0.,2.,0.));"
                    + "#9=(BEZIER_CURVE()BOUNDED_CURVE()B_SPLINE_CURVE(2,(#5,#6,#7),.UNSPECIFIED.,.F.,.F.)CURVE()"
                    + "GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE((1.,0.707106781186548,1.))REPRESENTATION_ITEM(''));"));
    for (double parameter = 0; parameter <= 1; parameter += 0.125) {
      assertEquals(2, curve.at(parameter).length(), 1e-12);
    }
    assertEquals(0, curve.at(1).distance(new Vector3(0, 2, 0)), 1e-12);
  }

  @Test
  void aProfileThatCrossesItsAxisBetweenTwoSamplesIsFollowed() throws IOException {
    StepInstance surface =
        read(
            "#5=CARTESIAN_POINT('',(1.,-8.,-497.));#6=AXIS2_PLACEMENT_3D('',#5,#3,#2);#7=CIRCLE('',#6,500.);"
                + "#8=AXIS1_PLACEMENT('',#1,#2);#9=SURFACE_OF_REVOLUTION('',#7,#8);");
    Curve profile = Curve.of(surface.ref("swept_curve"));
    for (double angle = -0.05; angle < 0.05; angle += 0.003) {
      assertEquals(
          0, Surface.of(surface, 1).project(profile.at(angle), null, 1e-6).distance(), 1e-5);
    }
  }

  @Seeded(seed = 1, tries = 60)
  void anySplineCurveFindsItsOwnPoints(long seed) throws IOException {
    Random random = new Random(seed);
    int degree = 1 + random.nextInt(5);
    int count = degree + 1 + random.nextInt(8);
    StringBuilder points = new StringBuilder();
    StringJoiner names = new StringJoiner(",");
    for (int i = 0; i < count; i++) {
      points.append("#" + (10 + i) + "=CARTESIAN_POINT(''," + text(vector(random)) + ");");
      names.add("#" + (10 + i));
    }
    Curve curve =
        Curve.of(
            read(
                points
                    + "#99=QUASI_UNIFORM_CURVE('',"
                    + degree
                    + ",("
                    + names
                    + "),.UNSPECIFIED.,.F.,.F.);"));
    Vector3 on = curve.at(degree - 1 + random.nextDouble() * (count - degree));
    assertEquals(0, curve.at(curve.nearest(on)).distance(on), 1e-4);
  }

  @Seeded(seed = 2, tries = 60)
  void aSplineSurfaceFindsThePointsOfItsBorder(long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder points = new StringBuilder();
    StringJoiner rows = new StringJoiner(",");
    for (int row = 1; row <= 4; row++) {
      for (int column = 0; column < 4; column++) {
        Vector3 point = new Vector3(3 * row, 3 * column, 0).plus(vector(random));
        points.append("#" + row + column + "=CARTESIAN_POINT(''," + text(point) + ");");
      }
      rows.add("(#r0,#r1,#r2,#r3)".replace("r", String.valueOf(row)));
    }
    Curve border =
        Curve.of(read(points + "#99=BEZIER_CURVE('',3,(#40,#41,#42,#43),.UNSPECIFIED.,.F.,.F.);"));
    Surface surface =
        Surface.of(
            read(points + "#99=BEZIER_SURFACE('',3,3,(" + rows + "),.UNSPECIFIED.,.F.,.F.,.F.);"),
            1);
    Vector3 on = border.at(random.nextDouble());
    assertEquals(0, surface.project(on, null, 1e-4).distance(), 1e-4);
    assertTrue(surface.project(on.plus(50, Vector3.Z), null, 1e-4).distance() > 40);
  }

  @Seeded(seed = 3, tries = 60)
  void aMotionCarriesOneFrameOntoAnother(long seed) throws IOException {
    Random random = new Random(seed);
    Frame[] frames = new Frame[2];
    for (int i = 0; i < frames.length; i++) {
      frames[i] =
          Frame.of(
              read(
                  "#5=CARTESIAN_POINT('',"
                      + text(vector(random))
                      + ");#6=DIRECTION('',"
                      + text(vector(random))
                      + ");#7=DIRECTION('',"
                      + text(vector(random))
                      + ");#9=AXIS2_PLACEMENT_3D('',#5,#6,#7);"));
    }
    Vector3 local = vector(random);
    Vector3 carried = frames[0].onto(frames[1]).toWorld(frames[0].toWorld(local));
    assertEquals(0, carried.distance(frames[1].toWorld(local)), 1e-12);
  }

  @Test
  void aUnitIsResolvedThroughItsConversionsAndPowers() throws IOException {
    StepUnit unit =
        StepUnit.of(
            read(
                "#5=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));#6=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),#5);"
                    + "#7=(CONVERSION_BASED_UNIT('INCH',#6)LENGTH_UNIT()NAMED_UNIT(*));#8=DERIVED_UNIT_ELEMENT(#7,3.);#9=DERIVED_UNIT((#8));"));
    assertEquals(StepUnit.Dimension.VOLUME, unit.dimension());
    assertEquals(16.387064e-6, unit.factor(), 1e-15);
  }
}
