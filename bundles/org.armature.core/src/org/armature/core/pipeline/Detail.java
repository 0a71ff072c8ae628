package org.armature.core.pipeline;

import java.util.Collection;
import org.armature.report.ReportFormat;

/**
 * How much the reports of a run will show. What they will not show is not worked out.
 *
 * @param shownOfOneRule how many failures of a rule in a file need a message
 * @param structures whether the product structure is shown
 */
public record Detail(int shownOfOneRule, boolean fingerprints, boolean structures) {
  /** All that the API offers. */
  public static final Detail FULL = new Detail(Integer.MAX_VALUE, true, false);

  /**
   * @param baseline whether the findings are compared with a baseline, or will become one
   */
  public static Detail of(Collection<ReportFormat> formats, boolean baseline) {
    boolean structures = formats.contains(ReportFormat.HTML);
    int shown = 0;
    for (ReportFormat format : formats) {
      shown = Math.max(shown, format.shownOfOneRule());
    }
    return baseline || shown == Integer.MAX_VALUE
        ? new Detail(Integer.MAX_VALUE, true, structures)
        : new Detail(shown, false, structures);
  }
}
