package hubbub.export.encode;

import static java.nio.charset.StandardCharsets.UTF_8;

import hubbub.export.movie.FrameSize;
import hubbub.threads.Threads;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;

/** H.264 in MP4, as every player takes it: yuv420p, BT.709, and the index at the front. */
public final class Mp4Encoder implements Encoder {

  public static final int SECONDS_BETWEEN_KEY_FRAMES = 2;

  private final NativeScope scope;
  private final AVFormatContext container;
  private final AVCodecContext codec;
  private final AVStream stream;
  private final AVPacket packet;
  private final YuvFrame yuv;
  private long frames;
  private long bytes;

  public static Mp4Encoder open(Path file, FrameSize size, int rate, Quality quality)
      throws IOException {
    NativeScope scope = new NativeScope();
    try {
      loadLibraries();
      return new Mp4Encoder(scope, file, size, rate, quality);
    } catch (IOException | RuntimeException e) {
      scope.close();
      throw e;
    } catch (LinkageError e) {
      throw new IOException(EncoderNeeds.explain(e), e);
    }
  }

  // On a thread that nobody interrupts. The first load unpacks the libraries under a file lock, and
  // an interrupt then would leave their classes unusable until the process ends.
  private static void loadLibraries() {
    try {
      CompletableFuture.runAsync(
              () -> {
                avformat.avformat_version();
                swscale.swscale_version();
              },
              task -> Threads.start("encoder-loading", task))
          .join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof LinkageError cause) {
        throw cause;
      }
      throw failed;
    }
  }

  private Mp4Encoder(NativeScope scope, Path file, FrameSize size, int rate, Quality quality)
      throws IOException {
    this.scope = scope;
    avutil.av_log_set_level(avutil.AV_LOG_QUIET);
    codec = openCodec(scope, size, rate, quality);
    packet = scope.own(avcodec.av_packet_alloc(), avcodec::av_packet_free);
    yuv = new YuvFrame(scope, size);

    // The prefix keeps FFmpeg from reading anything in the name as a protocol.
    BytePointer name = scope.own(new BytePointer("file:" + file.toAbsolutePath(), UTF_8));
    container = new AVFormatContext(null);
    NativeScope.check(
        avformat.avformat_alloc_output_context2(
            container, null, scope.own(new BytePointer("mp4")), name));
    scope.own(container, avformat::avformat_free_context);
    stream = avformat.avformat_new_stream(container, null);
    stream.time_base(codec.time_base()).avg_frame_rate(codec.framerate());
    NativeScope.check(avcodec.avcodec_parameters_from_context(stream.codecpar(), codec));

    AVIOContext output = new AVIOContext(null);
    NativeScope.check(avformat.avio_open(output, name, avformat.AVIO_FLAG_WRITE));
    container.pb(scope.own(output, avformat::avio_close));
    NativeScope.check(avutil.av_opt_set(container.priv_data(), "movflags", "+faststart", 0));
    NativeScope.check(avformat.avformat_write_header(container, (AVDictionary) null));
  }

  private static AVCodecContext openCodec(
      NativeScope scope, FrameSize size, int rate, Quality quality) throws IOException {
    AVCodec h264 = avcodec.avcodec_find_encoder_by_name("libopenh264");
    AVCodecContext codec =
        scope.own(avcodec.avcodec_alloc_context3(h264), avcodec::avcodec_free_context);
    codec.time_base().num(1).den(rate);
    codec.framerate().num(rate).den(1);
    codec.sample_aspect_ratio().num(1).den(1);
    codec
        .width(size.width())
        .height(size.height())
        .pix_fmt(avutil.AV_PIX_FMT_YUV420P)
        .colorspace(avutil.AVCOL_SPC_BT709)
        .color_primaries(avutil.AVCOL_PRI_BT709)
        .color_trc(avutil.AVCOL_TRC_BT709)
        .color_range(avutil.AVCOL_RANGE_MPEG)
        .profile(avcodec.AV_PROFILE_H264_HIGH)
        .gop_size(SECONDS_BETWEEN_KEY_FRAMES * rate)
        .qmin(quality.quantizer)
        .qmax(quality.quantizer)
        // With the quantizer fixed, the bit rate only settles the level that the file declares.
        .bit_rate((long) size.width() * size.height() * rate / 4)
        .thread_count(1)
        .flags(codec.flags() | avcodec.AV_CODEC_FLAG_GLOBAL_HEADER);
    NativeScope.check(avcodec.avcodec_open2(codec, h264, (AVDictionary) null));
    H264Level.raise(codec, size, rate);
    return codec;
  }

  @Override
  public void add(BufferedImage frame) throws IOException {
    send(yuv.from(frame).pts(frames++));
  }

  @Override
  public void finish() throws IOException {
    send(null);
    NativeScope.check(avformat.av_write_trailer(container));
  }

  private void send(@Nullable AVFrame frame) throws IOException {
    NativeScope.check(avcodec.avcodec_send_frame(codec, frame));
    while (true) {
      int result = avcodec.avcodec_receive_packet(codec, packet);
      if (result == avutil.AVERROR_EAGAIN() || result == avutil.AVERROR_EOF) {
        return;
      }
      NativeScope.check(result);
      bytes += packet.size();
      packet.duration(1);
      avcodec.av_packet_rescale_ts(packet, codec.time_base(), stream.time_base());
      NativeScope.check(avformat.av_interleaved_write_frame(container, packet));
    }
  }

  @Override
  public void close() {
    scope.close();
  }

  @Override
  public long bytes() {
    return bytes;
  }
}
