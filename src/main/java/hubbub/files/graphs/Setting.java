package hubbub.files.graphs;

import hubbub.files.graphs.table.Separator;
import hubbub.text.Texts;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Something about a file that is detected, and that the user can state instead. */
public enum Setting {
  /** A sheet, an array, a member of an archive or a relation. */
  PART,
  FORMAT,
  ENCODING,
  SEPARATOR,
  HEADER,
  COLUMNS,
  WEIGHT_COLUMN,
  REPEATS,
  DECIMAL;

  /** The value of {@link #WEIGHT_COLUMN} that reads no weights. */
  public static final String NONE = "none";

  /** All its values where they are few, else some common ones. */
  public List<String> values(List<String> columns) {
    return switch (this) {
      case PART -> List.of("1");
      case REPEATS -> List.of("first", "sum");
      case FORMAT -> Arrays.stream(GraphFormat.values()).map(Texts::id).toList();
      case ENCODING ->
          List.of(
              "UTF-8",
              "UTF-16LE",
              "UTF-16BE",
              "windows-1252",
              "windows-1250",
              "windows-1251",
              "windows-1253",
              "windows-1254",
              "x-MacRoman",
              "Shift_JIS",
              "GB18030",
              "EUC-KR");
      case SEPARATOR -> Arrays.stream(Separator.values()).map(Texts::id).toList();
      case HEADER -> List.of("yes", "no");
      case COLUMNS -> List.of("1,2", "2,3", "1,3");
      case WEIGHT_COLUMN -> Stream.concat(Stream.of(NONE), columns.stream()).toList();
      case DECIMAL -> List.of("point", "comma");
    };
  }

  /** Whether any text may be given, and not only one of {@link #values}. */
  public boolean isOpen() {
    return this == PART || this == ENCODING || this == COLUMNS || this == WEIGHT_COLUMN;
  }

  boolean accepts(String value) {
    return switch (this) {
      case ENCODING -> value.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(value);
      case COLUMNS -> value.matches("[^,]+,[^,]+");
      case PART, WEIGHT_COLUMN -> !value.isBlank();
      default -> values(List.of()).contains(value);
    };
  }
}
