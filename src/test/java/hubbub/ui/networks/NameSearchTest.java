package hubbub.ui.networks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class NameSearchTest {
  private static final List<String> NAMES =
      List.of("MmeThénardier", "Thénardiers", "Thénardier", "a.c");

  @Test
  void theWholeNameComesFirstWhateverItsCaseAndAccents() {
    assertEquals(List.of(2, 1, 0), NameSearch.matches(NAMES, " THENARDIER ", 10));
    assertEquals(List.of(2), NameSearch.matches(NAMES, "thenardier", 1));
  }

  @Test
  void textIsNoPatternAndNothingMatchesNothing() {
    assertEquals(List.of(3), NameSearch.matches(NAMES, ".", 10));
    assertEquals(List.of(), NameSearch.matches(NAMES, " ", 10));
  }
}
