package hubbub.export.encode;

import hubbub.export.movie.FrameSize;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.PointerPointer;

/** Converts frames to limited-range BT.709. Left alone, FFmpeg would use BT.601 and shift hues. */
final class YuvFrame {
  private static final int UNCHANGED = 1 << 16;

  /** The converter's vector code may read a little past the last pixel. */
  private static final int PADDING = 64;

  private final SwsContext converter;
  private final AVFrame yuv;
  private final IntPointer rgb;
  private final PointerPointer<IntPointer> planes;
  private final IntPointer strides;

  YuvFrame(NativeScope scope, FrameSize size) throws IOException {
    int width = size.width();
    int height = size.height();
    yuv = scope.own(avutil.av_frame_alloc(), avutil::av_frame_free);
    yuv.format(avutil.AV_PIX_FMT_YUV420P).width(width).height(height);
    NativeScope.check(avutil.av_frame_get_buffer(yuv, 0));
    rgb = scope.own(new IntPointer((long) width * height + PADDING));
    planes = scope.own(new PointerPointer<>(rgb, null, null, null));
    strides = scope.own(new IntPointer(Integer.BYTES * width, 0, 0, 0));
    converter =
        scope.own(
            swscale.sws_getContext(
                width,
                height,
                avutil.AV_PIX_FMT_RGB32,
                width,
                height,
                avutil.AV_PIX_FMT_YUV420P,
                swscale.SWS_AREA | swscale.SWS_ACCURATE_RND,
                null,
                null,
                (DoublePointer) null),
            swscale::sws_freeContext);
    IntPointer bt709 = swscale.sws_getCoefficients(swscale.SWS_CS_ITU709);
    NativeScope.check(
        swscale.sws_setColorspaceDetails(converter, bt709, 1, bt709, 0, 0, UNCHANGED, UNCHANGED));
  }

  /** The result is good until the next call. */
  AVFrame from(BufferedImage image) throws IOException {
    rgb.put(Pixels.of(image));
    NativeScope.check(avutil.av_frame_make_writable(yuv));
    NativeScope.check(
        swscale.sws_scale(converter, planes, strides, 0, yuv.height(), yuv.data(), yuv.linesize()));
    return yuv;
  }
}
