package hubbub.files.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.files.graphs.input.Limits;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays the small files in the cases folder, each against the links or the refusal it lists. */
class CasesTest {
  /**
   * A case begins with "== title". Lines "@key value" give its file name, settings, links, a note
   * or its refusal, and the other lines are the file.
   */
  record Case(String title, Map<String, String> facts, String content) {
    GraphFile read() {
      ReadOptions options = ReadOptions.DETECT;
      for (Setting setting : Setting.values()) {
        options = options.with(setting, facts.get(Texts.id(setting)));
      }
      byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
      return Scratch.read(name(), bytes, options, Limits.STANDARD);
    }

    String name() {
      return facts.getOrDefault("file", "network");
    }

    @Override
    public String toString() {
      return title;
    }
  }

  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String group : List.of("edge-lists", "matrices", "formats")) {
      String all = Files.readString(Scratch.resource("cases/" + group + ".txt"));
      Arrays.stream(all.split("(?m)^== ")).skip(1).map(CasesTest::parse).forEach(cases::add);
    }
    return cases;
  }

  private static Case parse(String text) {
    List<String> lines = text.lines().toList();
    Map<String, String> facts = new HashMap<>();
    StringBuilder content = new StringBuilder();
    for (String line : lines.subList(1, lines.size())) {
      if (line.startsWith("@")) {
        facts.put(line.substring(1, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
      } else {
        content.append(line.replace('→', '\t')).append('\n');
      }
    }
    return new Case(lines.get(0), facts, content.toString());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesWhatItLists(Case listed) {
    if (listed.facts().containsKey("refused")) {
      assertThatThrownBy(listed::read, listed.title())
          .isInstanceOf(GraphFileException.class)
          .hasMessageContaining(listed.name() + listed.facts().get("refused"));
      return;
    }
    GraphFile file = listed.read();
    assertThat(String.join(" ", Scratch.links(file)))
        .as(listed.title())
        .isEqualTo(listed.facts().get("links"));
    if (listed.facts().containsKey("note")) {
      assertThat(Scratch.notes(file)).as(listed.title()).contains(listed.facts().get("note"));
    }
  }
}
