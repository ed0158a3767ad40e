#include "engine/images/jpeg/jpeg_encoder.h"

#include <algorithm>
#include <csetjmp>
#include <cstdio>
#include <cstdlib>

// It needs <cstdio> before it.
#include <jpeglib.h>

namespace t5 {
namespace {

/// libjpeg's state for writing one file, and for reading the one that it is made from.
class Codec {
public:
    Codec()
    {
        writer.err = reader.err = jpeg_std_error(&m_errors);
        writer.client_data = reader.client_data = this;
        m_errors.output_message = [](j_common_ptr) {};
        m_errors.error_exit = [](j_common_ptr common) {
            std::longjmp(static_cast<Codec*>(common->client_data)->m_onError, 1);
        };
    }

    ~Codec()
    {
        jpeg_destroy_compress(&writer);
        jpeg_destroy_decompress(&reader);
        std::free(m_output);
    }

    Q_DISABLE_COPY_MOVE(Codec)

    /// libjpeg reports errors by a long jump, so nothing in `write` may have a destructor.
    template <class Write>
    Bytes run(const Write& write)
    {
        if (setjmp(m_onError) != 0)
            return {};
        jpeg_create_compress(&writer);
        jpeg_mem_dest(&writer, &m_output, &m_outputSize);
        write();
        return {m_output, m_output + m_outputSize};
    }

    void describe(Size size, Sampling sampling)
    {
        writer.image_width = static_cast<JDIMENSION>(size.width);
        writer.image_height = static_cast<JDIMENSION>(size.height);
        writer.input_components = 3;
        writer.in_color_space = JCS_RGB;
        jpeg_set_defaults(&writer);
        writer.optimize_coding = TRUE;
        writer.comp_info[0].h_samp_factor = sampling == Sampling::Yuv444 ? 1 : 2;
        writer.comp_info[0].v_samp_factor = writer.comp_info[0].h_samp_factor;
    }

    jpeg_compress_struct writer{};
    jpeg_decompress_struct reader{};

private:
    jpeg_error_mgr m_errors{};
    std::jmp_buf m_onError{};
    unsigned char* m_output = nullptr;
    unsigned long m_outputSize = 0;
};

void writeLevels(jpeg_compress_struct& writer, const QuantisedImage& image)
{
    auto* const common = reinterpret_cast<j_common_ptr>(&writer);
    std::ranges::copy(image.steps.luma, writer.quant_tbl_ptrs[0]->quantval);
    std::ranges::copy(image.steps.chroma, writer.quant_tbl_ptrs[1]->quantval);
    std::array<jvirt_barray_ptr, 3> arrays{};
    for (std::size_t i = 0; i < arrays.size(); ++i) {
        const Size size = image.planes[i].size;
        arrays[i] = writer.mem->request_virt_barray(common, JPOOL_IMAGE, FALSE,
                                                    static_cast<JDIMENSION>(size.width),
                                                    static_cast<JDIMENSION>(size.height), 2);
    }
    jpeg_write_coefficients(&writer, arrays.data());
    for (std::size_t i = 0; i < arrays.size(); ++i) {
        const auto* block = image.planes[i].blocks.data();
        for (int y = 0; y < image.planes[i].size.height; ++y) {
            JBLOCKROW row = *writer.mem->access_virt_barray(common, arrays[i],
                                                            static_cast<JDIMENSION>(y), 1, TRUE);
            for (int x = 0; x < image.planes[i].size.width; ++x)
                std::ranges::copy(*block++, row[x]);
        }
    }
    jpeg_finish_compress(&writer);
}

} // namespace

Bytes encodeJpeg(const QImage& image, Sampling sampling, int quality)
{
    const QImage rgb = image.convertToFormat(QImage::Format_RGB888);
    Codec codec;
    return codec.run([&] {
        codec.describe({rgb.width(), rgb.height()}, sampling);
        jpeg_set_quality(&codec.writer, quality, TRUE);
        jpeg_start_compress(&codec.writer, TRUE);
        for (int y = 0; y < rgb.height(); ++y) {
            auto* row = const_cast<JSAMPLE*>(rgb.constScanLine(y));
            jpeg_write_scanlines(&codec.writer, &row, 1);
        }
        jpeg_finish_compress(&codec.writer);
    });
}

Bytes encodeJpeg(const QuantisedImage& image)
{
    Codec codec;
    return codec.run([&] {
        codec.describe(image.size, image.sampling);
        writeLevels(codec.writer, image);
    });
}

Bytes transcodeJpeg(ByteView jpeg)
{
    Codec codec;
    return codec.run([&] {
        jpeg_create_decompress(&codec.reader);
        jpeg_mem_src(&codec.reader, jpeg.data(), static_cast<unsigned long>(jpeg.size()));
        jpeg_read_header(&codec.reader, TRUE);
        jvirt_barray_ptr* levels = jpeg_read_coefficients(&codec.reader);
        jpeg_copy_critical_parameters(&codec.reader, &codec.writer);
        codec.writer.optimize_coding = TRUE;
        jpeg_write_coefficients(&codec.writer, levels);
        jpeg_finish_compress(&codec.writer);
    });
}

StepTables standardSteps(int quality)
{
    StepTables steps;
    const auto narrowed = [](UINT16 step) { return static_cast<std::uint8_t>(step); };
    Codec codec;
    codec.run([&] {
        jpeg_set_quality(&codec.writer, quality, TRUE);
        std::ranges::transform(codec.writer.quant_tbl_ptrs[0]->quantval, steps.luma.begin(),
                               narrowed);
        std::ranges::transform(codec.writer.quant_tbl_ptrs[1]->quantval, steps.chroma.begin(),
                               narrowed);
    });
    return steps;
}

} // namespace t5
