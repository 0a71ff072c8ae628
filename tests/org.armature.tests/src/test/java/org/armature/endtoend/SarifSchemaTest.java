package org.armature.endtoend;

import static org.armature.testing.Runs.file;
import static org.armature.testing.Runs.run;
import static org.armature.testing.Runs.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.List;
import org.armature.report.ReportFormat;
import org.armature.report.ValidationRun;
import org.armature.testing.CheckRuns;
import org.armature.testing.Runs;
import org.junit.jupiter.api.Test;

/** It runs here since the validator and the schema are not OSGi bundles. */
class SarifSchemaTest {
  private static final Schema SARIF =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(SarifSchemaTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json"));

  @Test
  void sarifFitsItsSchema() throws IOException {
    for (ValidationRun run :
        List.of(
            Runs.mixed(),
            CheckRuns.broken(),
            CheckRuns.everywhere(Runs.HOSTILE),
            run(""),
            Runs.everywhere(Runs.HOSTILE),
            run("", file("/tmp/a#1.arm", List.of(Runs.error(null, 0, "m")))))) {
      assertEquals(List.of(), sarifFaults(write(ReportFormat.SARIF, run)));
    }
    assertEquals(
        1,
        sarifFaults(
                write(ReportFormat.SARIF, Runs.mixed())
                    .replace("\"startLine\": 3", "\"startLine\": 0"))
            .size());
  }

  private static List<String> sarifFaults(String sarif) {
    return SARIF.validate(sarif, InputFormat.JSON).stream().map(Object::toString).toList();
  }
}
