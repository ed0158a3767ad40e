#include "engine/images/svg_image.h"

#include "engine/files/files.h"
#include "engine/pixels/qt_images.h"
#include "engine/text/text_decoding.h"
#include "engine/values/qt_bytes.h"

#include <QDir>
#include <QMimeDatabase>
#include <QRegularExpression>
#include <QStringDecoder>
#include <QTextDocumentFragment>
#include <QUrl>

#include <librsvg/rsvg.h>
#include <zlib.h>

namespace t5 {
namespace {

constexpr std::int64_t mostSvgBytes = 64 * megabyte;

bool isGzip(ByteView contents)
{
    return startsWith(contents, toBytes("\x1F\x8B"));
}

/// At most `limit` bytes of it, unpacked if it is an SVGZ file.
QByteArray unpackedSvg(ByteView contents, std::int64_t limit)
{
    if (!isGzip(contents))
        return toQByteArray(
            contents.first(std::min(contents.size(), static_cast<std::size_t>(limit))));
    z_stream stream{};
    stream.next_in = const_cast<Bytef*>(contents.data());
    stream.avail_in = static_cast<uInt>(contents.size());
    QByteArray text;
    Bytes block(65536);
    for (int status = inflateInit2(&stream, 16 + MAX_WBITS);
         status == Z_OK && text.size() < limit;) {
        stream.next_out = block.data();
        stream.avail_out = static_cast<uInt>(block.size());
        status = inflate(&stream, Z_NO_FLUSH);
        text += toQByteArray(ByteView(block).first(block.size() - stream.avail_out));
    }
    inflateEnd(&stream);
    return text;
}

/// In UTF-8, or in the 8-bit encoding that it declares.
QByteArray markupOf(ByteView contents, std::int64_t limit = mostSvgBytes)
{
    QByteArray text = unpackedSvg(contents, limit);
    const QStringConverter::Encoding encoding = detectEncoding(viewOf(text));
    if (encoding == QStringConverter::Utf8)
        return text;
    static const QRegularExpression declaration(R"(^<\?xml[^>]*>)");
    return QString(QStringDecoder(encoding).decode(text)).remove(declaration).toUtf8();
}

struct SvgLink {
    /// Of the part that names the file.
    qsizetype at = 0;
    qsizetype length = 0;
    QString file;
};

std::vector<SvgLink> findLinks(const QByteArray& markup)
{
    static const QRegularExpression link(
        R"(<(?:\w+:)?(?:image|feImage|use)\s[^>]*?(?<![\w-])href\s*=\s*(["'])(?!\s*data:)((?:(?!\1)[^#]){1,2000}))");
    std::vector<SvgLink> links;
    for (const QRegularExpressionMatch& match : link.globalMatch(QString::fromLatin1(markup))) {
        const QString address =
            QTextDocumentFragment::fromHtml(QString::fromUtf8(match.captured(2).toLatin1()))
                .toPlainText();
        links.push_back({match.capturedStart(2), match.capturedLength(2),
                         address.startsWith("file:")
                             ? QUrl(address).toLocalFile()
                             : QUrl::fromPercentEncoding(address.toUtf8())});
    }
    return links;
}

class SvgDocument {
public:
    explicit SvgDocument(ByteView contents)
    {
        const QByteArray markup = markupOf(contents);
        // The parser's own limits refuse a large embedded photograph, but they also stop entities
        // that expand without end.
        const RsvgHandleFlags flags =
            markup.contains("<!ENTITY") ? RSVG_HANDLE_FLAGS_NONE : RSVG_HANDLE_FLAG_UNLIMITED;
        GInputStream* stream = g_memory_input_stream_new_from_data(
            markup.data(), static_cast<gssize>(markup.size()), nullptr);
        m_handle.reset(rsvg_handle_new_from_stream_sync(stream, nullptr, flags, nullptr, nullptr));
        g_object_unref(stream);
        if (m_handle)
            measure();
    }

    [[nodiscard]] QSizeF size() const { return {m_box.width, m_box.height}; }

    [[nodiscard]] QImage render(Size size) const
    {
        QImage image(toQSize(size), QImage::Format_ARGB32_Premultiplied);
        if (image.isNull() || this->size().isEmpty())
            return {};
        image.fill(Qt::transparent);
        cairo_surface_t* surface = cairo_image_surface_create_for_data(
            image.bits(), CAIRO_FORMAT_ARGB32, size.width, size.height,
            static_cast<int>(image.bytesPerLine()));
        cairo_t* painter = cairo_create(surface);
        cairo_scale(painter, size.width / m_box.width, size.height / m_box.height);
        const bool isDrawn =
            cairo_status(painter) == CAIRO_STATUS_SUCCESS &&
            (m_hasPage ? rsvg_handle_render_document(m_handle.get(), painter, &m_box, nullptr)
                       : rsvg_handle_render_element(m_handle.get(), painter, nullptr, &m_box,
                                                    nullptr)) != 0;
        cairo_destroy(painter);
        cairo_surface_destroy(surface);
        return isDrawn ? image : QImage();
    }

private:
    void measure()
    {
        // Stored crops and icon sizes rest on this resolution.
        rsvg_handle_set_dpi(m_handle.get(), 90);
        if (rsvg_handle_get_intrinsic_size_in_pixels(m_handle.get(), &m_box.width, &m_box.height) !=
            0)
            return;
        gboolean hasViewBox = 0;
        RsvgRectangle found{};
        rsvg_handle_get_intrinsic_dimensions(m_handle.get(), nullptr, nullptr, nullptr, nullptr,
                                             &hasViewBox, &found);
        m_hasPage = hasViewBox != 0;
        if (!m_hasPage)
            rsvg_handle_get_geometry_for_element(m_handle.get(), nullptr, &found, nullptr, nullptr);
        m_box = {0, 0, found.width, found.height};
    }

    std::unique_ptr<RsvgHandle, decltype(&g_object_unref)> m_handle{nullptr, g_object_unref};
    RsvgRectangle m_box{};
    /// If not, it is as large as its drawing.
    bool m_hasPage = true;
};

} // namespace

bool isSvg(ByteView contents)
{
    if (!contains(contents.first(std::min<std::size_t>(contents.size(), 64)), toBytes("<")) &&
        !isGzip(contents))
        return false;
    static const QRegularExpression start(R"(\A\s*(?=<).*?<(\w+:)?svg[\s>])",
                                          QRegularExpression::DotMatchesEverythingOption);
    return QString(QStringDecoder(QStringConverter::Utf8).decode(markupOf(contents, 16384)))
        .contains(start);
}

Size svgSize(ByteView contents)
{
    // Its units are only a scale, so a page of any size is taken.
    constexpr double longestSide = 8000;
    constexpr double reducedSide = 2048;
    QSizeF size = SvgDocument(contents).size();
    if (size.isEmpty() || !std::isfinite(size.width() * size.height()))
        return {};
    if (size.width() * size.height() > longestSide * longestSide ||
        std::max(size.width(), size.height()) > 4 * longestSide)
        size.scale(reducedSide, reducedSide, Qt::KeepAspectRatio);
    return toSize(size.toSize().expandedTo({1, 1}));
}

QImage renderSvg(ByteView contents, Size size)
{
    return SvgDocument(contents).render(size);
}

Bytes withLinksEmbedded(const Bytes& contents, const QString& folder)
{
    const QByteArray markup = markupOf(contents);
    const QString top = QDir(folder).canonicalPath();
    QByteArray embedded;
    qsizetype done = 0;
    for (const SvgLink& link : findLinks(markup)) {
        const QString path = QFileInfo(QDir(folder).filePath(QString(link.file).replace('\\', '/')))
                                 .canonicalFilePath();
        if (top.isEmpty() || !path.startsWith(top.endsWith('/') ? top : top + '/'))
            continue;
        if (const auto linked =
                readFile(path, (mostSvgBytes - markup.size() - embedded.size()) / 2)) {
            const QByteArray data = toQByteArray(*linked);
            embedded += markup.mid(done, link.at - done) + "data:" +
                        QMimeDatabase().mimeTypeForFileNameAndData(path, data).name().toLatin1() +
                        ";base64," + data.toBase64();
            done = link.at + link.length;
        }
    }
    return done == 0 ? contents : copyOf(embedded + markup.mid(done));
}

QStringList linksIn(ByteView contents)
{
    QStringList files;
    for (const SvgLink& link : findLinks(markupOf(contents)))
        files << link.file;
    files.removeDuplicates();
    return files;
}

} // namespace t5
