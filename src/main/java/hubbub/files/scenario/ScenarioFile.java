package hubbub.files.scenario;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Scheme;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.files.KeptElsewhereException;
import hubbub.files.json.JsonText;
import hubbub.files.json.JsonValue;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Saves and opens experiments as JSON. See docs/reference/scenario-format.md. */
public final class ScenarioFile {
  private static final String FORMAT = "hubbub-scenario";
  private static final int VERSION = 2;
  private static final int SNIFFED_BYTES = 256;
  private static final Pattern OWN_FORMAT =
      Pattern.compile("\"format\"\\s*:\\s*\"(hubbub-(?:scenario|sweep|lesson))\"");
  private static final List<String> FIELDS =
      List.of(
          "format",
          "version",
          "title",
          "seed",
          "length",
          "parameters",
          "solver",
          "start",
          "changes",
          "view",
          "network");

  /** The first of these tells a scenario, which has a network, from a network. */
  private static final Pattern TELLING_FIELD =
      Pattern.compile("\"(network|nodes|vertices|links|edges|elements|graphs?|source)\"\\s*:");

  private ScenarioFile() {}

  /**
   * Whether the file is meant as a scenario: by the format that it states, or else as JSON that is
   * no network.
   */
  public static boolean isScenario(Path file) {
    String head = head(file);
    return first(OWN_FORMAT, head)
        .map(FORMAT::equals)
        .orElseGet(
            () ->
                file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                    && first(TELLING_FIELD, head).map("network"::equals).orElse(true));
  }

  private static Optional<String> first(Pattern pattern, String head) {
    return pattern.matcher(head).results().findFirst().map(found -> found.group(1));
  }

  private static String head(Path file) {
    // Looking into a pipe would use up its first bytes.
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
          .replace("\0", "");
    } catch (IOException e) {
      return "";
    }
  }

  public static Experiment read(Path file) {
    return read(JsonValue.read(file));
  }

  /** A scenario that is a whole document or part of another. */
  public static Experiment read(JsonValue json) {
    return read(json, null);
  }

  /** Given a network, it ignores the document's own. */
  static Experiment read(JsonValue json, @Nullable Network given) {
    // Each version of the format came with the solver of the same number.
    Solver usualSolver = Solver.STANDARD.withVersion(json.checkFormat(FORMAT, VERSION));
    json.only(FIELDS);
    List<String> notices = new ArrayList<>();
    Optional<Preset> preset =
        given == null ? NetworkJson.preset(json.get("network")) : Optional.empty();
    Network network = given == null ? NetworkJson.read(json.get("network"), notices) : given;
    Parameters usual = preset.map(Preset::parameters).orElse(Parameters.STANDARD);
    Scenario scenario =
        new Scenario(
            json.find("title")
                .map(JsonValue::text)
                .or(() -> preset.map(Preset::title))
                .orElse(Texts.get("scenarios.untitled")),
            network,
            json.find("parameters")
                .map(each -> ParametersJson.read(each, usual, network))
                .orElse(usual),
            json.find("solver").map(each -> solver(each, usualSolver, notices)).orElse(usualSolver),
            json.find("start").map(each -> StartJson.read(each, network)).orElse(Start.RANDOM),
            json.find("seed").map(JsonValue::whole).orElse(1L),
            json.find("changes").map(each -> ChangesJson.read(each, network)).orElse(List.of()));
    return new Experiment(
        scenario,
        json.find("view").map(each -> ViewJson.read(each, network)).orElse(View.STANDARD),
        json.find("length").map(ChangesJson::ticks).orElse(0L),
        notices);
  }

  private static Solver solver(JsonValue json, Solver usual, List<String> notices) {
    json.only("version", "level", "scheme", "dt");
    int version =
        json.find("version")
            .map(each -> each.integer(0, Integer.MAX_VALUE))
            .orElse(usual.version());
    boolean known = version >= 1 && version <= Solver.VERSION;
    if (!known) {
      notices.add(Texts.get("scenarios.other-solver", version, Solver.VERSION));
    }

    Level level = json.find("level").map(each -> each.choice(Level.class)).orElse(usual.level());
    Scheme scheme =
        json.find("scheme").map(each -> each.choice(Scheme.class)).orElse(usual.scheme());
    double dt = json.find("dt").map(JsonValue::number).orElse(usual.dt());
    return json.find("dt")
        .orElse(json)
        .checked(() -> new Solver(level, scheme, dt, known ? version : Solver.VERSION));
  }

  public static void write(Path file, Experiment experiment) {
    JsonText.write(file, fields(experiment));
  }

  /**
   * Writes an export, and then the scenario that made it: talk.csv gets talk.csv.hubbub.json. If
   * the export has to take another name, so does the scenario.
   */
  public static Path writeBeside(Path export, Experiment experiment, Runnable writeExport) {
    try {
      writeExport.run();
    } catch (KeptElsewhereException elsewhere) {
      writeBeside(elsewhere.kept(), experiment);
      throw elsewhere;
    }
    return writeBeside(export, experiment);
  }

  /** Saves the scenario of an export that has been written. */
  public static Path writeBeside(Path export, Experiment experiment) {
    Path named = export.toAbsolutePath().normalize();
    Path file = named.resolveSibling(named.getFileName() + ".hubbub.json");
    write(file, experiment);
    return file;
  }

  /** For {@link JsonText}, to make a scenario part of another document. */
  public static Map<String, Object> fields(Experiment experiment) {
    Scenario scenario = experiment.scenario();
    Network network = scenario.network();
    Map<String, Object> solver = new LinkedHashMap<>();
    solver.put("version", scenario.solver().version());
    solver.put("level", Texts.id(scenario.solver().level()));
    solver.put("scheme", Texts.id(scenario.solver().scheme()));
    solver.put("dt", scenario.solver().dt());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("version", VERSION);
    json.put("title", scenario.title());
    json.put("seed", scenario.seed());
    json.put("length", Ticks.time(experiment.length()));
    json.put("parameters", ParametersJson.write(scenario.parameters(), network));
    json.put("solver", solver);
    json.put("start", StartJson.write(scenario.start()));
    json.put("changes", ChangesJson.write(scenario.changes(), network));
    json.put("view", ViewJson.write(experiment.view(), network));
    json.put("network", NetworkJson.write(network, scenario.title()));
    return json;
  }
}
