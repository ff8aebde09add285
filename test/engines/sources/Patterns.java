import static java.util.regex.Pattern.DOTALL;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.*;

/** Prints the flags and the text of each pattern, in the order in which they stand. */
public class Patterns {
  static final String WORD = "\\w+";
  static final int FLAGS = Pattern.CASE_INSENSITIVE | DOTALL;
  static final String LATE;
  static Map<String, List<String>> to;

  interface Shared {
    String SIGN = "[+-]";
  }

  static {
    LATE = "z";
  }

  public static void main(String[] arguments) {
    for (Pattern each : List.of(
        Pattern.compile("\\.\t\101\0\s\u00e9\uuD83D\uDE00\\u0041\"\'"),
        Pattern.compile("""
            a  # "comment"  
              b\\d \
            c\s

          """, Pattern.COMMENTS),
        Pattern.compile("""
            one
            two""", 1 + 8),
        java.util.regex.Pattern.compile(WORD + '|' + (Shared.SIGN + Patterns.LATE), FLAGS),
        Pattern.compile(String.format("^%s%%$", WORD) + String.join("|", "a", "b")),
        Pattern.compile(Pattern.quote("a.\\Eb")))) {
      StringBuilder flags = new StringBuilder();
      for (int bit = 0; bit < 9; bit++) if ((each.flags() >> bit & 1) == 1) flags.append("dixm?su?U".charAt(bit));
      System.out.println(flags + ":" + HexFormat.of().formatHex(each.pattern().getBytes(StandardCharsets.UTF_8)));
    }
  }
}
