package hubbub.ui.networks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds names that contain some text, whatever their letter case and accents. */
final class NameSearch {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private NameSearch() {}

  /** The places of the matches: whole names first, then beginnings, then the rest. */
  static List<Integer> matches(List<String> names, String text, int most) {
    String wanted = plain(text.strip());
    List<List<Integer>> grades = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int node = 0; node < names.size() && !wanted.isEmpty(); node++) {
      String name = plain(names.get(node));
      if (name.contains(wanted)) {
        List<Integer> grade = grades.get(name.equals(wanted) ? 0 : name.startsWith(wanted) ? 1 : 2);
        if (grade.size() < most) {
          grade.add(node);
        }
      }
    }
    return grades.stream().flatMap(List::stream).limit(most).toList();
  }

  private static String plain(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.chars().allMatch(letter -> letter < 128)
        ? lower
        : ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll("");
  }
}
