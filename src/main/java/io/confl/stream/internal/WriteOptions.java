package io.confl.stream.internal;

/**
 * A generator's switches, which may change while it writes.
 *
 * @param features the masks of {@link WriteSettings}
 * @param highestUnescaped the last character that may stand for itself; 0 for no limit
 */
public record WriteOptions(
    int features,
    int highestUnescaped,
    boolean escapesSlashes,
    boolean upperHex,
    boolean quotesNumbers,
    boolean quotesNaN,
    boolean detectsDuplicates) {

  public static final int ASCII = 0x7F;

  boolean has(int feature) {
    return (features & feature) != 0;
  }
}
