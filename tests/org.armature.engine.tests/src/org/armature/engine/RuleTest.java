package org.armature.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.armature.express.CompiledSchema;
import org.armature.schema.Attribute;
import org.armature.schema.data.Instance;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.UniqueCheck;
import org.junit.jupiter.api.Test;

/** Which rules apply to what, and what becomes of those that cannot be decided. */
class RuleTest {
  private static final CompiledSchema PARTS =
      Checked.schema(
          """
          ENTITY box; items : SET OF item; END_ENTITY;
          ENTITY item;
            mass : REAL;
            base : OPTIONAL item;
          WHERE
            used : SIZEOF(USEDIN(SELF, '')) > 0;
            heavy : EXISTS(mass) AND (mass > 0);
            based : NOT EXISTS(base) OR ('TEST.PLATE' IN TYPEOF(base));
          END_ENTITY;
          ENTITY plate SUBTYPE OF (item);
            width : REAL;
          WHERE
            both : EXISTS(mass) AND (width > 0);
          END_ENTITY;
          RULE weighed FOR (item);
          WHERE
            WR1 : SIZEOF(QUERY(i <* item | NOT EXISTS(i.mass) OR (i.mass > 100))) = 0;
          END_RULE;
          """);

  private static final CompiledSchema RUNAWAY =
      Checked.schema(
          """
          ENTITY link;
            next : OPTIONAL link;
            rounds : INTEGER;
          DERIVE
            depth : INTEGER := NVL(next.depth, 0) + 1;
          WHERE
            shallow : depth < 5000;
            ends : spin(rounds);
            twin : (next <> SELF) OR (rounds < 0);
          END_ENTITY;
          FUNCTION spin(rounds : INTEGER) : BOOLEAN;
            REPEAT WHILE rounds = 1; ; END_REPEAT;
            RETURN (rounds <> 2);
          END_FUNCTION;
          """);

  @Test
  void rulesOfSupertypesApplyUnderTheirOwnIds() {
    Checked.of(PARTS, "#1=BOX((#2,#3));\n#2=PLATE(-1.,$,0.);\n#3=ITEM(101.,#2);")
        .expect("item.heavy #2", "plate.both #2", "weighed.WR1 #3");
  }

  @Test
  void aFaultyValueIsReportedOnce() {
    Checked.of(PARTS, "#1=BOX((#2));#2=PLATE('x',$,1.);").expectBesideFaults("attribute-type #2");
    Checked.of(PARTS, "#1=BOX((#2));#2=PLATE($,$,1.);").expectBesideFaults("missing-attribute #2");
    Checked.of(PARTS, "#1=BOX((#2));#2=PLATE(1.);").expectBesideFaults("attribute-count #2");
  }

  @Test
  void aFaultyValueDoesNotHideAnotherInstancesFailure() {
    Checked.of(PARTS, "#1=BOX((#2,#3));\n#2=ITEM($,$);\n#3=ITEM(101.,$);")
        .expectBesideFaults("missing-attribute #2", "weighed.WR1 #3");
  }

  @Test
  void anUnknownEntityMayBeOfAnyType() {
    Checked.of(PARTS, "#1=BOX((#2));\n#2=ITEM(1.,#3);\n#3=SHEET();")
        .expectBesideFaults("unknown-entity #3");
  }

  @Test
  void whatALostInstanceMayHaveUsedIsNotCalledUnused() {
    Checked.of(PARTS, "#1=BOX((#2));\n#3=ITEM(1.,$);")
        .expectBesideFaults("unresolved-reference #1");
    Checked.of(PARTS, "#1=BOX(());\n#3=ITEM(1.,$);").expect("item.used #3");
    Checked.of(PARTS, "#1=BOX((#3)) oops;\n#3=ITEM(1.,$);").expectBesideFaults("syntax #1");
  }

  @Test
  void rulesOfTypesReachIntoAggregatesAndSelects() {
    CompiledSchema schema =
        Checked.schema(
            """
            TYPE size = REAL; WHERE WR1 : SELF >= 0; END_TYPE;
            TYPE small = size; WHERE WR1 : SELF < 10; END_TYPE;
            TYPE pair = LIST OF small; WHERE WR1 : SIZEOF(SELF) = 2; END_TYPE;
            TYPE owner = SELECT (cat, dog); END_TYPE;
            TYPE no_dog = owner; WHERE WR1 : NOT ('TEST.DOG' IN TYPEOF(SELF)); END_TYPE;
            TYPE some = SELECT (pair, no_dog); END_TYPE;
            TYPE either = SELECT (no_dog, dog); END_TYPE;
            ENTITY cat; END_ENTITY;
            ENTITY dog; END_ENTITY;
            ENTITY holder; a : OPTIONAL small; b : SET OF some; c : OPTIONAL either; END_ENTITY;
            """);
    String data =
        """
        #1=CAT();#2=DOG();
        #3=HOLDER(9.,(#1,PAIR((0.,1.))),#2);
        #4=HOLDER(-1.,(),$);
        #5=HOLDER($,(PAIR((10.,11.,1.))),$);
        #6=HOLDER($,(#2),$);
        """;
    Checked checked =
        Checked.of(schema, data)
            .expect("size.WR1 #4", "pair.WR1 #5", "small.WR1 #5", "no_dog.WR1 #6");
    assertEquals("a", checked.findings().get(0).attribute());
  }

  @Test
  void boundsAndUniquenessMayDependOnDerivedValues() {
    CompiledSchema schema =
        Checked.schema(
            """
            ENTITY table;
              last : INTEGER;
              cells : ARRAY [1 : last] OF INTEGER;
            DERIVE
              first : INTEGER := cells[1];
            UNIQUE
              UR1 : first;
            END_ENTITY;
            """);
    Checked.of(schema, "#1=TABLE(2,(5,6));\n#2=TABLE(3,(6,7));\n#3=TABLE(1,(5));")
        .expect("aggregate-size #2", "table.UR1 #3");
  }

  @Test
  void stringsMayNameTheShortFormThatDeclaresAType() {
    CompiledSchema schema =
        Checked.schemas(
            """
            SCHEMA test;
              USE FROM shapes (shape, ring AS hoop);
              ENTITY toy; form : shape; WHERE WR1 : 'TEST.HOOP' IN TYPEOF(form); END_ENTITY;
            END_SCHEMA;
            SCHEMA shapes;
              ENTITY shape; WHERE WR1 : 'SHAPES.RING' IN TYPEOF(SELF); END_ENTITY;
              ENTITY ring SUBTYPE OF (shape); END_ENTITY;
            END_SCHEMA;
            """);
    Checked.of(schema, "#1=HOOP();\n#2=SHAPE();\n#3=TOY(#1);\n#4=TOY(#2);")
        .expect("shape.WR1 #2", "toy.WR1 #4");
  }

  @Test
  void runawayRecursionLeavesItsRuleUncheckedAndTheOthersChecked() {
    Checked checked = Checked.of(RUNAWAY, "#1=LINK(#2,0);\n#2=LINK(#1,0);\n#3=LINK($,2);");
    assertEquals(List.of("link.twin #1", "link.twin #2", "link.ends #3"), checked.verdicts());
    String reason =
        "it recurses more than 10000 levels deep, as on cyclic data, through link.depth (at #1)";
    assertEquals(List.of(new UncheckedRule("link.shallow", reason)), checked.unchecked());
  }

  @Test
  void deepRecursionThatEndsIsEvaluated() {
    StringBuilder data = new StringBuilder();
    for (int i = 1; i < 5000; i++) {
      data.append("#%d=LINK(#%d,%d);\n".formatted(i, i + 1, -i));
    }
    Checked.of(RUNAWAY, data + "#5000=LINK($,0);").expect("link.shallow #1");
  }

  @Test
  void anEndlessLoopEndsAtTheStepLimit() {
    Checked checked = Checked.of(RUNAWAY, "#1=LINK($,1);").expectOnlyUnchecked("link.ends");
    assertEquals(
        "it takes more than 20,000,020 steps (at #1)", checked.unchecked().get(0).reason());
  }

  @Test
  void aFlawedOrGreedyRuleIsUncheckedWhereItApplies() {
    CompiledSchema schema =
        Checked.schema(
            """
            ENTITY a; WHERE WR1 : no_such_function(SELF); WR2 : SIZEOF([0 : 2000000000]) = 0; END_ENTITY;
            ENTITY b; WHERE WR1 : no_such_function(SELF); END_ENTITY;
            """);
    Checked.of(schema, "#1=A();").expectOnlyUnchecked("a.WR1", "a.WR2");
  }

  @Test
  void ignoredRulesAreNotEvaluatedAndTheOthersAreTimed() {
    Set<String> timed = ConcurrentHashMap.newKeySet();
    CheckContext.Settings settings =
        new CheckContext.Settings(
            2, "link.ends"::equals, () -> false, (rule, time) -> timed.add(rule));
    Checked.of(RUNAWAY, "#1=LINK($,1);", Engine.rules(RUNAWAY)::check, settings).expect();
    assertEquals(Set.of("link.shallow", "link.twin"), timed);
  }

  @Test
  void derivedValuesCanBeReadFromOutside() {
    Attribute depth = RUNAWAY.schema().entity("link").attribute("depth");
    Checked.of(
        RUNAWAY,
        "#1=LINK(#2,0);#2=LINK($,0);#3=LINK(#3,0);",
        check -> {
          UniqueCheck.Reader values = Engine.derivedValues(RUNAWAY, check);
          List<Instance> links = check.population().instances();
          assertThrows(IllegalStateException.class, () -> values.read(links.get(2), depth));
          assertEquals(2L, values.read(links.get(0), depth));
        },
        CheckContext.Settings.DEFAULT);
  }

  @Test
  void cancellingStopsALongRule() {
    AtomicInteger polls = new AtomicInteger();
    CheckContext.Settings settings =
        new CheckContext.Settings(1, rule -> false, () -> polls.incrementAndGet() > 50, null);
    assertThrows(
        CancellationException.class,
        () -> Checked.of(RUNAWAY, "#1=LINK($,1);", Engine.rules(RUNAWAY)::check, settings));
  }
}
