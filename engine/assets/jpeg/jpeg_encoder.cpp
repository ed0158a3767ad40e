#include "engine/assets/jpeg/jpeg_encoder.h"

#include <csetjmp>
#include <cstdio>
#include <cstdlib>

// It needs <cstdio> before it.
#include <jpeglib.h>

namespace t5 {
namespace {

struct Compression {
    jpeg_compress_struct state{};
    jpeg_error_mgr errors{};
    std::jmp_buf onError{};
    unsigned char* output = nullptr;
    unsigned long outputSize = 0;
};

// libjpeg reports errors by a long jump, so nothing in this function may have a destructor.
bool compress(Compression& job, const QImage& rgb, Sampling sampling, int quality)
{
    jpeg_compress_struct& state = job.state;
    state.err = jpeg_std_error(&job.errors);
    state.client_data = &job;
    job.errors.error_exit = [](j_common_ptr common) {
        std::longjmp(static_cast<Compression*>(common->client_data)->onError, 1);
    };
    if (setjmp(job.onError) != 0)
        return false;

    jpeg_create_compress(&state);
    jpeg_mem_dest(&state, &job.output, &job.outputSize);
    state.image_width = static_cast<JDIMENSION>(rgb.width());
    state.image_height = static_cast<JDIMENSION>(rgb.height());
    state.input_components = 3;
    state.in_color_space = JCS_RGB;
    jpeg_set_defaults(&state);
    jpeg_set_quality(&state, quality, TRUE);
    state.optimize_coding = TRUE;
    state.comp_info[0].h_samp_factor = sampling == Sampling::Yuv444 ? 1 : 2;
    state.comp_info[0].v_samp_factor = state.comp_info[0].h_samp_factor;

    jpeg_start_compress(&state, TRUE);
    for (int y = 0; y < rgb.height(); ++y) {
        auto* row = const_cast<JSAMPLE*>(rgb.constScanLine(y));
        jpeg_write_scanlines(&state, &row, 1);
    }
    jpeg_finish_compress(&state);
    return true;
}

} // namespace

Bytes encodeJpeg(const QImage& image, Sampling sampling, int quality)
{
    Compression job;
    Bytes jpeg;
    if (compress(job, image.convertToFormat(QImage::Format_RGB888), sampling, quality))
        jpeg.assign(job.output, job.output + job.outputSize);
    jpeg_destroy_compress(&job.state);
    std::free(job.output);
    return jpeg;
}

} // namespace t5
