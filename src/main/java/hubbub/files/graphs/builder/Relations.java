package hubbub.files.graphs.builder;

import hubbub.files.graphs.Setting;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Chooses among the relations that one file lists on the same nodes: the first, unless stated. */
public final class Relations {
  private static final String ALL = "all";
  private static final int MOST = 1000;

  private final GraphBuilder builder;
  private final String stated;
  private final Map<String, Boolean> taken = new LinkedHashMap<>();

  public Relations(GraphBuilder builder) {
    this.builder = builder;
    this.stated = builder.options.get(Setting.PART).orElse("1").strip();
  }

  /** Whether the links of the relation with this name are to be read. */
  public boolean takes(String name) {
    if (!taken.containsKey(name) && taken.size() < MOST) {
      boolean meant = stated.equalsIgnoreCase(name) || Words.count(stated) == taken.size() + 1L;
      taken.put(name, meant && !taken.containsValue(true));
    }
    return stated.equals(ALL) || taken.getOrDefault(name, false);
  }

  /** Says which was taken and offers the others. */
  public void finish() {
    builder.report.at(0);
    builder.parts.addAll(
        taken.size() > 1 || builder.options.get(Setting.PART).isPresent()
            ? taken.keySet()
            : Set.of());
    List<String> others = new ArrayList<>(taken.keySet());
    Optional<String> chosen =
        others.stream().filter(name -> taken.getOrDefault(name, false)).findFirst();
    if (chosen.isEmpty() && !taken.isEmpty() && !stated.equals(ALL)) {
      throw builder.report.refusal(Setting.PART, "no-such-part", stated, ReadReport.listed(others));
    }
    if (taken.size() > 1) {
      builder.parts.add(ALL);
    }
    if (taken.size() > 1 && chosen.isPresent()) {
      others.remove(chosen.get());
      builder.report.guess(Setting.PART, "relation", chosen.get(), ReadReport.listed(others));
    }
  }
}
