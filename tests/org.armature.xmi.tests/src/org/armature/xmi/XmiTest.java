package org.armature.xmi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.Armature;
import org.armature.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** XMI as other tools and people write it. */
class XmiTest {
  private static final String START =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:p="urn:armature:arm:products" xmlns:v="urn:armature:arm:productversionrelationship">
      """;

  @TempDir Path folder;

  @Test
  void aRuleFailsAtItsElementsLine() throws IOException {
    assertEquals(
        List.of("5 Product_version_relationship.WR1 same"),
        findings(
            """
        <p:Part xmi:id="bolt" id="B-1"/>
        <p:PartVersion xmi:id="a" id="A" ofProduct="bolt"/>
        <v:ProductVersionRelationship xmi:id="same" relationType="x" relatingVersion="a" relatedVersion="/1"/>
        """));
  }

  @Test
  void aHeaderEntryIsNotNamedAfterASection() throws IOException {
    String envelope =
        "<e:File xmlns:e=\"urn:armature:exchange\" schema=\"arm\"><header name=\"DATA\"/></e:File>";
    Path file = Files.writeString(folder.resolve("a.xmi"), START + envelope + "</xmi:XMI>");
    assertTrue(Cli.run("validate", file).expect(1).out().contains("DATA marks a section"));
  }

  @Test
  void anyNumberOfEscapesIsRead() throws IOException {
    assertEquals(List.of(), findings("<p:Part id=\"" + "&amp;".repeat(150_000) + "\"/>\n"));
  }

  @Test
  void eachFaultIsOneFinding() throws IOException {
    assertEquals(
        List.of(
            "3 unknown-entity null",
            "5 unresolved-reference b",
            "6 unknown-attribute c",
            "7 attribute-type d",
            "8 duplicate-name d"),
        findings(
            """
        <p:Prat xmi:id="bolt" id="B-1"/>
        <p:PartVersion xmi:id="a" id="A" ofProduct="bolt"/>
        <p:PartVersion xmi:id="b" id="B" ofProduct="nowhere"/>
        <p:PartVersion xmi:id="c" id="C" ofProdct="d"/>
        <p:PartVersion xmi:id="d" id="D" ofProduct="a"/>
        <p:Part xmi:id="d" id="E"/>
        """));
  }

  @Test
  void aReferenceLeadsToALocalFileButNeverToTheNetwork() throws IOException {
    Files.writeString(
        folder.resolve("stock.xmi"), START + "<p:Part xmi:id=\"bar\" id=\"1\"/></xmi:XMI>");
    assertEquals(
        List.of("4 unresolved-reference b"),
        findings(
            """
        <p:PartVersion xmi:id="a" id="A"><ofProduct xmi:type="p:Part" href="stock.xmi#bar"/></p:PartVersion>
        <p:PartVersion xmi:id="b" id="B"><ofProduct xmi:type="p:Part" href="http://localhost:1/stock.xmi#bar"/></p:PartVersion>
        """));
  }

  @Test
  void noEntityIsResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "SECRET");
    String doctype = "\n<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>\n";
    Path file =
        Files.writeString(
            folder.resolve("a.xmi"),
            START.replaceFirst("\n", doctype) + "<p:Part><id>&e;</id></p:Part></xmi:XMI>");
    Cli shown = Cli.run("show", file).expect(1);
    assertTrue(shown.err().contains("a.xmi:2:") && shown.err().contains("DOCTYPE"), shown.err());
    assertFalse(shown.out().contains("SECRET"));
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    String record =
        "<e:Record xmlns:e=\"urn:armature:exchange\"><parts name=\"A\">"
            + "<values kind=\"list\">".repeat(5000);
    assertTrue(
        Cli.run("validate", Files.writeString(folder.resolve("a.xmi"), START + record))
            .expect(2)
            .err()
            .contains("nested"));
  }

  @Test
  void theMarkOrTheUserSettlesTheEncoding() throws IOException {
    String text = START + "<p:Part id=\"Träger\"/></xmi:XMI>";
    Path file = folder.resolve("a.xmi");
    assertTrue(
        Cli.run("show", Files.writeString(file, text, StandardCharsets.UTF_16))
            .expect(0)
            .out()
            .contains("Träger"));
    Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    assertTrue(Cli.run("show", file).expect(1).err().matches("(?s).*a.xmi:3:.*--encoding.*"));
    assertTrue(Cli.run("show", "--encoding", "latin1", file).expect(0).out().contains("Träger"));
  }

  @Test
  void anOverlongValueIsRefused() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.xmi"),
            START + "<p:Part id=\"" + "x".repeat(17 << 20) + "\"/></xmi:XMI>");
    assertTrue(
        Cli.run("validate", file)
            .expect(2)
            .err()
            .contains("a.xmi:3: an element's values are longer"));
  }

  @Test
  void anExternalInstanceMustBeDeclared() throws IOException {
    assertEquals(
        List.of("3 unknown-entity #1", "3 unresolved-reference #1"),
        findings(
            """
        <e:Record xmlns:e="urn:armature:exchange" xmi:id="_1"><parts name="A"><values kind="external" text="70"/></parts></e:Record>
        """));
  }

  @Test
  void markupInAnIdStaysOutOfTheXml() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.xmi"), START + "<p:Part xmi:id=\"&lt;&quot;a\" id=\"1\"/></xmi:XMI>");
    Cli.run("convert", file, file).expect(0);
    Cli.run("validate", file).expect(0);
  }

  @Test
  void aConstantInTheHeaderIsNotWrittenToPart21() throws IOException {
    String file =
        "<e:File xmlns:e=\"urn:armature:exchange\"><header name=\"A\"><values kind=\"verbatim\" text=\"@PI\"/></header></e:File></xmi:XMI>";
    assertTrue(
        Cli.run(
                "convert",
                "--to",
                "arm",
                Files.writeString(folder.resolve("a.xmi"), START + file),
                folder.resolve("a.stp"))
            .expect(2)
            .err()
            .contains("@PI"));
  }

  @Test
  void anotherToolsModelIsOneError() throws IOException {
    assertEquals(
        List.of("3 syntax null"), findings("<u:Model xmlns:u=\"http://localhost:1/uml\"/>\n"));
  }

  private List<String> findings(String elements) throws IOException {
    Path file = Files.writeString(folder.resolve("data.xmi"), START + elements + "</xmi:XMI>\n");
    return Armature.create().validate(file).findings().stream()
        .map(finding -> finding.line() + " " + finding.rule() + " " + finding.instance())
        .toList();
  }
}
