package io.confl.dialect.internal.nginx;

/** The six escapes that nginx reads in every word, quoted or not. Other backslashes stay. */
public final class NginxEscapes {
  private static final String LETTERS = "nrt\\\"'";
  private static final String CHARACTERS = "\n\r\t\\\"'";
  private static final int CONTROLS = 3;

  private NginxEscapes() {}

  /** The text that nginx makes of a word. */
  static String decode(String word) {
    StringBuilder text = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      int escape =
          word.charAt(i) == '\\' && i + 1 < word.length()
              ? LETTERS.indexOf(word.charAt(i + 1))
              : -1;
      text.append(escape < 0 ? word.charAt(i) : CHARACTERS.charAt(escape));
      i += escape < 0 ? 0 : 1;
    }
    return text.toString();
  }

  /**
   * A word that nginx reads as this text, but for its quotes. A backslash is doubled only where it
   * has to be, so that a regular expression stays as people write it.
   */
  public static String encode(String text) {
    StringBuilder word = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int control = CHARACTERS.indexOf(c);
      if (control >= 0 && control < CONTROLS) {
        word.append('\\').append(LETTERS.charAt(control));
      } else if (c == '\\' && (i + 1 == text.length() || wouldEscape(text.charAt(i + 1)))) {
        word.append("\\\\");
      } else {
        word.append(c);
      }
    }
    return word.toString();
  }

  private static boolean wouldEscape(char next) {
    return LETTERS.indexOf(next) >= 0 || CHARACTERS.indexOf(next) >= 0;
  }
}
