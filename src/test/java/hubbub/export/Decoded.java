package hubbub.export;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.export.encode.NativeScope;
import hubbub.export.encode.Pixels;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;

/**
 * An MP4 or GIF as FFmpeg's own decoders read it, to the last frame.
 *
 * @param tags the codec, pixel format, colour matrix, primaries, transfer and range
 */
public record Decoded(List<BufferedImage> frames, double seconds, String tags) {
  public static Decoded of(Path file) {
    avutil.av_log_set_level(avutil.AV_LOG_ERROR);
    try (NativeScope scope = new NativeScope()) {
      AVFormatContext input = new AVFormatContext(null);
      BytePointer name = scope.own(new BytePointer(file.toString(), StandardCharsets.UTF_8));
      assertThat(avformat.avformat_open_input(input, name, null, (AVDictionary) null)).isZero();
      scope.own(input, avformat::avformat_close_input);
      AVStream stream = input.streams(0);
      AVCodec decoder = avcodec.avcodec_find_decoder(stream.codecpar().codec_id());
      AVCodecContext codec =
          scope.own(avcodec.avcodec_alloc_context3(decoder), avcodec::avcodec_free_context);
      avcodec.avcodec_parameters_to_context(codec, stream.codecpar());
      codec.err_recognition(avcodec.AV_EF_EXPLODE);
      assertThat(avcodec.avcodec_open2(codec, decoder, (AVDictionary) null)).isZero();
      AVPacket packet = scope.own(avcodec.av_packet_alloc(), avcodec::av_packet_free);
      AVFrame frame = scope.own(avutil.av_frame_alloc(), avutil::av_frame_free);
      List<BufferedImage> frames = new ArrayList<>();
      long length = 0;
      for (boolean more = true; more; avcodec.av_packet_unref(packet)) {
        more = avformat.av_read_frame(input, packet) == 0;
        length += packet.duration();
        assertThat(avcodec.avcodec_send_packet(codec, more ? packet : null)).isZero();
        while (avcodec.avcodec_receive_frame(codec, frame) == 0) {
          frames.add(image(frame));
        }
      }
      String tags =
          String.join(
              " ",
              decoder.name().getString(),
              avutil.av_get_pix_fmt_name(codec.pix_fmt()).getString(),
              avutil.av_color_space_name(codec.colorspace()).getString(),
              avutil.av_color_primaries_name(codec.color_primaries()).getString(),
              avutil.av_color_transfer_name(codec.color_trc()).getString(),
              avutil.av_color_range_name(codec.color_range()).getString());
      return new Decoded(frames, length * avutil.av_q2d(stream.time_base()), tags);
    }
  }

  private static BufferedImage image(AVFrame frame) {
    boolean yuv = frame.format() == avutil.AV_PIX_FMT_YUV420P;
    byte[][] planes = new byte[yuv ? 3 : 1][];
    int[] strides = new int[planes.length];
    for (int plane = 0; plane < planes.length; plane++) {
      strides[plane] = frame.linesize(plane);
      planes[plane] = new byte[strides[plane] * frame.height() / (plane == 0 ? 1 : 2)];
      frame.data(plane).get(planes[plane]);
    }
    int width = frame.width();
    BufferedImage image = new BufferedImage(width, frame.height(), BufferedImage.TYPE_INT_RGB);
    int[] pixels = Pixels.of(image);
    for (int at = 0; at < pixels.length; at++) {
      int x = at % width;
      int y = at / width;
      if (yuv) {
        int chroma = y / 2 * strides[1] + x / 2;
        pixels[at] = bt709(planes[0][y * strides[0] + x], planes[1][chroma], planes[2][chroma]);
      } else {
        for (int channel = 0; channel < 3; channel++) {
          pixels[at] |= (planes[0][y * strides[0] + 4 * x + channel] & 255) << (8 * channel);
        }
      }
    }
    return image;
  }

  // The standard's own formula, so that a wrong matrix in the encoder cannot cancel out.
  private static int bt709(byte luma, byte blue, byte red) {
    double y = ((luma & 255) - 16) / 219.0;
    double cb = ((blue & 255) - 128) / 224.0;
    double cr = ((red & 255) - 128) / 224.0;
    return (level(y + 1.5748 * cr) << 16)
        | (level(y - 0.1873 * cb - 0.4681 * cr) << 8)
        | level(y + 1.8556 * cb);
  }

  private static int level(double fraction) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, fraction)));
  }

  /** The peak signal-to-noise ratio between two pictures, in decibels. */
  public static double likeness(BufferedImage one, BufferedImage other) {
    double squares = 0;
    for (int y = 0; y < one.getHeight(); y++) {
      for (int x = 0; x < one.getWidth(); x++) {
        int a = one.getRGB(x, y);
        int b = other.getRGB(x, y);
        for (int shift = 0; shift < 24; shift += 8) {
          int off = ((a >> shift) & 255) - ((b >> shift) & 255);
          squares += off * off;
        }
      }
    }
    return 10 * Math.log10(255.0 * 255 * 3 * one.getWidth() * one.getHeight() / squares);
  }
}
