package hubbub.export.movie;

/** Where a movie's captions go. */
public enum CaptionPlace {
  PICTURE,
  FILE,
  BOTH;

  public static CaptionPlace of(MovieOptions options) {
    return !options.subtitles() ? PICTURE : options.styling().captions() ? BOTH : FILE;
  }

  public boolean isDrawn() {
    return this != FILE;
  }

  public boolean isWritten() {
    return this != PICTURE;
  }
}
