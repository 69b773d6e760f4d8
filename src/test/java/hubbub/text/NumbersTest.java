package hubbub.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5|0.5",
        "0,5|0.5",
        "1e-2|0.01",
        "9/18|0.5",
        "1,5 / 3|0.5",
        "−0.1|-0.1",
        ".5|0.5",
        "+2.|2"
      })
  void readsWhatPeopleType(String text, double value) {
    assertThat(Numbers.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "abc",
        "NaN",
        "Infinity",
        "1/0",
        "0/0",
        "1/2/3",
        "1f",
        "0x10",
        "1e999",
        "1,2.3"
      })
  void refusesAnythingElseAndQuotesIt(String text) {
    assertThatThrownBy(() -> Numbers.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining('"' + text + '"');
  }

  @ParameterizedTest
  @CsvSource({"0.55555,0.556", "18,18", "1000,1000", "0,0", "-0.1,-0.1", "0.0005,0.0005"})
  void showsThreeDigits(double value, String text) {
    assertThat(Numbers.brief(value)).isEqualTo(text);
  }

  @Property(seed = "1")
  void readsBackWhatItShows(@ForAll double value) {
    assertThat(Numbers.parse(Numbers.significant(value, 17))).isEqualTo(value);
  }
}
