package org.armature.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.Armature;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The structural checks that only a compiled schema can call for. */
class StructureTest {
  private static final String SCHEMA =
      """
      SCHEMA s;
      TYPE code = STRING(3) FIXED; END_TYPE;
      TYPE size = REAL; END_TYPE;
      TYPE either = SELECT (code, size); END_TYPE;
      ENTITY wide; n : NUMBER; e : either; END_ENTITY;
      ENTITY narrow SUBTYPE OF (wide); SELF\\wide.n : INTEGER; SELF\\wide.e : size; END_ENTITY;
      ENTITY computed SUBTYPE OF (wide); DERIVE SELF\\wide.n : INTEGER := 1; END_ENTITY;
      ENTITY tagged; c : code; UNIQUE UR1 : c; END_ENTITY;
      ENTITY grid; rows : LIST [1:?] OF ARRAY [0:1] OF OPTIONAL UNIQUE INTEGER; END_ENTITY;
      ENTITY owned; INVERSE owner : owning FOR it; END_ENTITY;
      ENTITY owning; it : owned; END_ENTITY;
      ENTITY top SUPERTYPE OF (ONEOF (a, b AND c)); END_ENTITY;
      ENTITY a SUBTYPE OF (top); END_ENTITY;
      ENTITY b SUBTYPE OF (top); END_ENTITY;
      ENTITY c SUBTYPE OF (top); END_ENTITY;
      SUBTYPE_CONSTRAINT covered FOR top; TOTAL_OVER (a, b); END_SUBTYPE_CONSTRAINT;
      END_SCHEMA;
      """;

  @TempDir static Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "#1=NARROW(3.,SIZE(1.));|",
        "#1=NARROW(3.5,SIZE(1.));|attribute-type",
        "#1=NARROW(3.,CODE('abc'));|attribute-type",
        "#1=WIDE(3,1.);|attribute-type",
        "#1=WIDE(*,SIZE(1.));|attribute-type",
        "#1=COMPUTED(*,SIZE(1.));|",
        "#1=COMPUTED($,SIZE(1.));|attribute-type",
        "#1=TAGGED('ab');|attribute-type",
        "#1=TAGGED('abc');#2=TAGGED('ABC');|",
        "#1=TAGGED('abc');#2=TAGGED('abc');|tagged.UR1",
        "#1=TAGGED('abc',1);|attribute-count",
        "#1=GRID(((1,$),($,$)));|",
        "#1=GRID(((1,1)));|duplicate-member",
        "#1=GRID(((1,2,3)));|aggregate-size",
        "#1=GRID(($));|attribute-type",
        "#1=OWNED();#2=OWNING(#1);|",
        "#1=OWNED();|owned.owner",
        "#1=OWNED();#2=OWNING(#1);#3=OWNING(#1);|owned.owner",
        "#1=OWNED();#2=OWNING(#11);|unresolved-reference",
        "#1=OWNED();#2=OWNIGN(#1);|unknown-entity",
        "#1=A();#2=(B()C()TOP());|",
        "#1=B();|subtype-combination",
        "#1=(A()B()C()TOP());|subtype-combination",
        "#1=(B()C());|subtype-combination",
        "#1=TOP();|covered"
      })
  void oneCauseGivesOneFinding(String data, String rule) throws IOException {
    Path schema = folder.resolve("s.exp");
    if (!Files.exists(schema)) {
      Files.writeString(schema, SCHEMA);
    }
    Path file =
        Files.writeString(
            folder.resolve("a.stp"),
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('S'));ENDSEC;DATA;"
                + data
                + "ENDSEC;END-ISO-10303-21;");
    assertEquals(
        rule == null ? List.of() : List.of(rule),
        Armature.builder().schema(schema.toString()).build().validate(file).findings().stream()
            .map(Finding::rule)
            .toList());
  }
}
