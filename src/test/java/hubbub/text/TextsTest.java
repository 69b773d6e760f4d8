package hubbub.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextsTest {
  private static final Pattern WHOLE_KEY =
      Pattern.compile("Texts\\.(?:get|refusal)\\(\\s*\"([^\"]+)\"\\s*[,)]");

  @Test
  void everyKeyInTheSourceHasAText() throws IOException {
    Properties texts = new Properties();
    for (Path bundle : files("resources/texts")) {
      try (Reader reader = Files.newBufferedReader(bundle)) {
        texts.load(reader);
      }
    }
    List<String> used = new ArrayList<>();
    for (Path source : files("src/main/java")) {
      Matcher key = WHOLE_KEY.matcher(Files.readString(source));
      while (key.find()) {
        used.add(key.group(1));
      }
    }
    assertThat(used)
        .isNotEmpty()
        .allSatisfy(key -> assertThat(Texts.get(key)).isEqualTo(texts.getProperty(key)));
  }

  @Test
  void theVersionIsTheBuilds() throws IOException {
    Matcher version =
        Pattern.compile("<artifactId>hubbub</artifactId>\\s*<version>(.+?)<")
            .matcher(Files.readString(Path.of("pom.xml")));
    assertThat(version.find()).isTrue();
    assertThat(Texts.get("version.name")).isEqualTo("Hubbub " + version.group(1));
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
