package hubbub.files.graphs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK translates its XML parser's messages into these languages. */
class XmlLanguageTest {
  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "fr", "ja", "zh-CN"})
  void refusalsAreInEnglishInEveryLocale(String language) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThatThrownBy(() -> Scratch.read("<graphml>\n<graph>\n<node id='a'/>"))
          .hasMessageContaining("line 3: the file ends early");
      assertThatThrownBy(() -> Scratch.read("<graphml>\n<graph></node>"))
          .hasMessageContaining("line 2: the XML is not well formed")
          .hasMessageContaining("must be terminated by the matching end-tag");
    } finally {
      Locale.setDefault(before);
    }
  }
}
