package hubbub.export.encode;

import hubbub.export.movie.FrameSize;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.javacpp.BytePointer;

/** The level that a stream declares. OpenH264 works it out for 60 frames a second at most. */
final class H264Level {
  /** Ten times each level, by the macroblocks a second that it allows (table A-1 of H.264). */
  private static final NavigableMap<Long, Integer> BY_RATE =
      new TreeMap<>(
          Map.of(
              40_500L,
              30,
              108_000L,
              31,
              216_000L,
              32,
              245_760L,
              40,
              522_240L,
              42,
              589_824L,
              50,
              983_040L,
              51,
              2_073_600L,
              52,
              4_177_920L,
              60,
              8_355_840L,
              61));

  private static final int SEQUENCE_HEADER = 7;

  private H264Level() {}

  /** Raises the level in the codec's sequence header, if the frame rate asks for more. */
  static void raise(AVCodecContext codec, FrameSize size, int rate) {
    long blocks = (long) ((size.width() + 15) / 16) * ((size.height() + 15) / 16);
    int needed = BY_RATE.ceilingEntry(blocks * rate).getValue();
    BytePointer headers = codec.extradata();
    // After a start code come the unit's type, the profile, its constraints and the level.
    for (int at = 3; at + 3 < codec.extradata_size(); at++) {
      boolean started =
          headers.get(at - 3) == 0 && headers.get(at - 2) == 0 && headers.get(at - 1) == 1;
      if (started && (headers.get(at) & 31) == SEQUENCE_HEADER) {
        headers.put(at + 3, (byte) Math.max(needed, headers.get(at + 3)));
      }
    }
  }
}
