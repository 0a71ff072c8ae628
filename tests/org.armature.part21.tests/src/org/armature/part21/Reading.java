package org.armature.part21;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armature.io.DataFormat;
import org.armature.io.ReadRequest;
import org.armature.schema.Schema;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.testing.Populations;
import org.armature.validation.Finding;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;

/** The result of reading Part 21 under a schema that defines nothing. */
record Reading(Population population, List<Finding> findings) {
  static final Schema NO_TYPES = new Schema("none", List.of(), Map.of(), List.of());
  static final DataFormat FORMAT = new Part21Format();

  /** Six lines. */
  static final String HEADER =
      """
      ISO-10303-21;
      HEADER;
      FILE_DESCRIPTION((''),'2;1');
      FILE_NAME('','',(''),(''),'','','');
      FILE_SCHEMA(('NONE'));
      ENDSEC;
      """;

  static final String END = "ENDSEC;\nEND-ISO-10303-21;\n";

  /** A file whose data starts at line 8. */
  static String file(String data) {
    return HEADER + "DATA;\n" + data + "\n" + END;
  }

  static Reading ofData(String data) {
    return of(file(data));
  }

  static Reading of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8), null);
  }

  static Reading of(byte[] bytes, Charset encoding) {
    return of(new ByteArrayInputStream(bytes), encoding);
  }

  static Reading of(InputStream content, Charset encoding) {
    try {
      Findings findings = new Findings();
      return new Reading(
          FORMAT.read(content, request(encoding, CheckContext.Settings.DEFAULT), findings),
          findings.sorted());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ReadRequest request(Charset encoding, CheckContext.Settings settings) {
    return new ReadRequest(
        Path.of("test.stp"),
        encoding,
        (names, place, findings) -> SchemaChoice.of(NO_TYPES),
        Files::newInputStream,
        settings);
  }

  /** The value of a parameter, written alone in an instance. */
  static Object value(String parameter) {
    return ofData("#1=A(" + parameter + ");").firstValue();
  }

  static String write(Population population) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      FORMAT.write(population, out);
      return out.toString(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Object firstValue() {
    return population.instances().get(0).values()[0];
  }

  /** Each finding as {@code line severity rule}. */
  List<String> summary() {
    return findings.stream()
        .map(finding -> finding.line() + " " + finding.severity() + " " + finding.rule())
        .toList();
  }

  List<String> names() {
    return Populations.names(population);
  }

  List<String> content() {
    return Populations.content(population);
  }

  String written() {
    return write(population);
  }
}
