package hubbub.files.csv;

import hubbub.experiment.hubs.HubResult;
import java.nio.file.Path;
import java.util.List;

/**
 * A search for the hubs that matter, as CSV. Row n names the hub that joins those of the rows
 * above.
 */
public final class HubsTable {
  private HubsTable() {}

  public static void write(Path file, HubResult result) {
    CsvTable.write(
        file,
        List.of(
            "noisy_count",
            "added_hub",
            "mean_R",
            "standard_error",
            "largest_added_hub",
            "largest_mean_R",
            "largest_standard_error"),
        table -> {
          for (HubResult.Step step : result.steps()) {
            int count = step.count();
            table.row(
                count,
                result.addedAt(count),
                step.chosen().value(),
                step.chosen().error(),
                count == 0 ? "" : result.names(result.bySize()).get(count - 1),
                step.largest().value(),
                step.largest().error());
          }
        });
  }
}
