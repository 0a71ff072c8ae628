package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armature.io.Limits;
import org.armature.schema.InstanceType;
import org.armature.schema.Symbol;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WriterTest {
  private static final InstanceType ONE_VALUE =
      Reading.NO_TYPES.instanceType(List.of("A"), new int[] {1}, false);

  static Population empty(String schema) {
    return new Population(new SchemaChoice(Reading.NO_TYPES, schema, false), new Envelope());
  }

  static Instance holding(long number, Object value) {
    Instance instance = new Instance(number);
    instance.define(ONE_VALUE, new Object[] {value});
    return instance;
  }

  static String spelling(Object value) {
    Population population = empty("none");
    population.add(holding(1, value));
    String text = Reading.write(population);
    return text.substring(text.indexOf("#1=A(") + 5, text.lastIndexOf(");"));
  }

  @Test
  void keepsEverySectionOfEditionThree() {
    String text =
        """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION(('a'),'4;3');
        FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('NONE'));
        SECTION_LANGUAGE($,'ger');
        !MINE(1,(2.));
        ENDSEC;
        ANCHOR;
        <top>=#5{Weight:1.5}{see:<a.stp#b>};
        <list>=(#2,'it''s',$,@8);
        ENDSEC;
        REFERENCE;
        #70=<other.stp#top>;
        @8=<other.stp#value>;
        ENDSEC;
        DATA('one',('NONE'));
        #5=A(#70,@8,#INCH,@PI);
        ENDSEC;
        DATA('none',('NONE'));
        ENDSEC;
        DATA('two',('NONE'));
        #2=(B(#5));
        ENDSEC;
        END-ISO-10303-21;
        SIGNATURE
        TUlJ+/ENDSEC
        QQ==
        ENDSEC;
        """;
    Reading reading = Reading.of(text);
    assertEquals(List.of(), reading.findings());
    assertEquals(text, reading.written());
    assertEquals(text, Reading.of(text.replace("\n", "\r\n")).written());
    assertEquals(
        List.of("10 error unresolved-reference"),
        Reading.of(text.replace("=#5{", "=#6{")).summary());
    assertEquals(
        List.of("18 error duplicate-name"), Reading.of(text.replace("#70", "#5")).summary());
  }

  @ParameterizedTest
  @CsvSource({
    "0,0.",
    "-0.0,-0.",
    "100,100.",
    "0.1,0.1",
    "0.0001,0.0001",
    "1e-7,1.E-07",
    "-12.5,-12.5",
    "2e23,2.E+23",
    "1e23,1.E+23",
    "4.9e-324,5.E-324",
    "1.7976931348623157e308,1.7976931348623157E+308"
  })
  void writesTheShortestReal(double value, String written) {
    assertEquals(written, spelling(value));
  }

  @Test
  void escapesAllButPrintableAscii() {
    assertEquals(
        "'it''s \\\\\\X\\0A\\X2\\00E496F6\\X0\\\\X4\\00020BB7\\X0\\'",
        spelling("it's \\\n\u00E4\u96F6\uD842\uDFB7"));
    assertEquals("'(''a\\X\\27, b)'", spelling("('a', b)"));
  }

  @ParameterizedTest
  @CsvSource({
    "arm,ARMATURE_ARM",
    "mim,AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }",
    "ifc4,IFC4"
  })
  void makesUpAValidHeader(String choice, String schema) {
    Reading reading = Reading.of(Reading.write(empty(choice)));
    assertEquals(List.of(), reading.findings());
    assertEquals(List.of(schema), reading.population().envelope().schemaNames());
  }

  static Stream<Object> unwritable() {
    return Stream.of(
        Symbol.of("gr\u00FCn"),
        new Values.Typed("a b", 1L),
        new Values.Binary("4F"),
        new Values.Verbatim("@1);#9=B("),
        new Values.Verbatim("#INCH"),
        new Values.Verbatim("<a>"),
        Symbol.of("A".repeat(Limits.WORD_LENGTH + 1)),
        Values.Marker.UNREADABLE,
        Double.NaN);
  }

  @ParameterizedTest
  @MethodSource("unwritable")
  void refusesAValueThatWouldNotReadBack(Object value) {
    assertInstanceOf(
        InputException.class,
        assertThrows(UncheckedIOException.class, () -> spelling(value)).getCause());
  }

  @ParameterizedTest
  @ValueSource(strings = {"top", "<a>='open", "<a>=1;ENDSEC"})
  void refusesAnAnchorThatWouldNotReadBack(String anchor) {
    Population population = empty("none");
    population.envelope().anchors().add(anchor);
    assertInstanceOf(
        InputException.class,
        assertThrows(UncheckedIOException.class, () -> Reading.write(population)).getCause());
  }

  @Test
  void givesFreshNumbersThatNothingMentions() {
    Population population = empty("none");
    population.envelope().references().add(new Envelope.Reference("#4", "a.stp#b"));
    population.add(holding(Instance.UNNUMBERED, new Values.Unresolved("#5")));
    population.add(holding(3, new Values.Unresolved("nowhere")));
    population.addImported(holding(3, population.instances().get(0)));
    Reading reading = Reading.of(Reading.write(population));
    assertTrue(reading.written().contains("#6=A(#5);\n#3=A(#8);\n#7=A(#6);\n"), reading.written());
    assertEquals(
        List.of("unresolved-reference", "unresolved-reference"),
        reading.findings().stream().map(Finding::rule).toList());
  }

  @Test
  void keepsLabelsAndInlineInstances() {
    Population population = empty("none");
    Instance inner = holding(Instance.UNNUMBERED, 1L);
    Instance outer = population.add(holding(Instance.UNNUMBERED, inner));
    outer.setOrigin(Origin.labelled("geh\u00E4use*/"));
    population.add(inner).setOrigin(new Origin(null, null, outer, 0, Map.of()));
    String text = Reading.write(population);
    Reading reading = Reading.of(text);
    List<Instance> back = reading.population().instances();
    assertEquals("geh\u00E4use*/", back.get(0).label());
    assertSame(back.get(0), back.get(1).origin().holder());
    assertEquals(text, reading.written());
  }

  @Test
  void dropsNotesThatAnEditHasMadeFalse() {
    Reading reading =
        Reading.ofData(
            """
            #1=A(#2,#2); /* @name a */
            #2=A(); /* @inline */
            #3=A(#4); /* @inline */
            #4=A(#3); /* @inline */
            #5=A(); /* @name a */
            #6=A(); /* @name of the part */""");
    assertEquals(
        List.of(1L),
        reading.population().instances().stream()
            .filter(instance -> instance.origin() != null)
            .map(Instance::number)
            .toList());
  }
}
