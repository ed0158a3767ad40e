#include "engine/t5uic1/compile/themed_sources.h"

#include "engine/design/baking/tiling.h"
#include "engine/design/theme/recoloring.h"
#include "engine/design/theme/theme_painter.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/compile/image_encoder.h"
#include "engine/values/qt_bytes.h"

#include <QBuffer>
#include <QTransform>

namespace t5 {

namespace {

/// So that flat colours match the fills around them.
QImage forPanel(const QImage& image)
{
    return t5::forPanel(image.convertToFormat(QImage::Format_RGB32),
                        Rect::at({}, toSize(image.size())), false);
}

/// Far quicker to write and to read than a PNG.
Bytes toBmp(const QImage& image)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    image.save(&buffer, "BMP");
    return copyOf(buffer.data());
}

class Themer {
public:
    Themer(ThemedSources& sources, const FirmwareProfile& profile, const SmoothFace& face)
        : m_sources(sources), m_project(sources.project), m_profile(profile),
          m_painter(m_project.theme, profile, face)
    {
    }

    void paint(IconAsset& icon, const LibraryAsset& library)
    {
        const FirmwareIcon* known = m_profile.icon(m_project, library, icon.number);
        FirmwareIcon role = known != nullptr ? *known : FirmwareIcon();
        const bool isDrawn = icon.file == drawnFile && known != nullptr;
        const bool recolors = m_project.theme.recolors && !icon.keepsColors;
        const bool isRetyped =
            (role.role == FirmwareIcon::Role::Button || role.role == FirmwareIcon::Role::Logo) &&
            m_project.theme.captions.contains(role.text);
        const bool hasMotif =
            isDrawn || isRetyped || !icon.symbol.isEmpty() || !icon.motif.isEmpty();
        if (!hasMotif && !recolors)
            return;
        // A file that cannot be read is left for the builder to report.
        QImage image =
            isDrawn ? m_painter.emptyIcon(role) : read(icon.file, [&](ByteView contents) {
                return prepareIcon(contents, {}, recipeFor(icon, {}, m_project));
            });
        if (image.isNull())
            return;
        image.convertTo(QImage::Format_RGB32);
        role.size = toSize(image.size());
        role.symbol = icon.symbol.isEmpty() ? role.symbol : icon.symbol;
        if (!isDrawn && recolors)
            recolor(image, role, m_project.theme);
        if (!isDrawn && hasMotif)
            m_painter.clear(image, role);
        if (hasMotif)
            m_painter.addMotif(image, role, motifOf(icon, role.size));
        icon = {.name = icon.name,
                .file = fill("%1/%2 %3.bmp", QString(drawnFile), library.name, icon.number),
                .number = icon.number};
        m_sources.images.put(icon.file, toBmp(forPanel(image)));
    }

    void paint(PictureAsset& picture, Sampling sampling)
    {
        constexpr int quality = 96;
        const PrinterTheme& theme = m_project.theme;
        const bool isDrawn = picture.file == drawnFile;
        QList<FirmwareCaption> captions = m_profile.captions;
        captions.removeIf(
            [&](const FirmwareCaption& caption) { return caption.picture != picture.bank; });
        QList<FirmwareCaption> typed = captions;
        typed.removeIf([&](const FirmwareCaption& caption) {
            return !isDrawn && !theme.captions.contains(caption.text);
        });
        if (!isDrawn && typed.isEmpty() && (captions.isEmpty() || !theme.recolors))
            return;
        const int turn = degrees(m_project.panel.rotation);
        QImage image =
            isDrawn ? m_painter.emptyPicture(picture.bank)
                    : read(picture.file, [&](ByteView contents) {
                          return framePicture(contents, {}, recipeFor(picture, m_project.panel));
                      });
        if (image.isNull())
            return;
        image.convertTo(QImage::Format_RGB32);
        if (!isDrawn && theme.recolors)
            recolor(image, captions, theme);
        m_painter.addCaptions(image, typed, isDrawn);
        const QImage stored = forPanel(image).transformed(QTransform().rotate(-turn));
        picture.file = fill("%1/%2.jpg", QString(drawnFile), picture.name);
        picture.turn = m_project.panel.rotation;
        picture.cropAt = {};
        picture.cropSize = {};
        picture.keepsBytes = true;
        m_sources.images.put(picture.file, sampling == Sampling::Yuv444
                                               ? encodeIcon(stored, quality).value_or(Bytes())
                                               : encodeJpeg(stored, sampling, quality));
    }

private:
    QImage read(const QString& file, const std::function<Result<QImage>(ByteView)>& decode) const
    {
        return m_sources.images.get(file)
            .and_then([&](const ImageStore::File& source) { return decode(source->contents); })
            .value_or(QImage());
    }

    QImage motifOf(const IconAsset& icon, Size size)
    {
        if (icon.motif.isEmpty())
            return {};
        const auto image =
            m_sources.images.get(icon.motif).and_then([&](const ImageStore::File& source) {
                return decodeSourceImage(source->contents, m_sources.images.pathOf(icon.motif),
                                         size);
            });
        if (!image)
            m_sources.problems.push_back(
                {image.error(), {.item = Place::Item{Target::Icon, icon.name}}});
        return image.value_or(QImage());
    }

    ThemedSources& m_sources;
    /// As it was.
    const Project m_project;
    const FirmwareProfile& m_profile;
    ThemePainter m_painter;
};

} // namespace

ThemedSources themedSources(const Project& project, const ImageStore& images, Sampling sampling)
{
    ThemedSources sources{project, images, {}};
    if (project.theme.firmware.isEmpty())
        return sources;
    const auto report = [&](const Diagnostic& fault) {
        sources.problems.push_back({fault, {.part = CardPart::Icons}});
    };
    const QString& typeface = project.theme.typeface;
    const auto profile = FirmwareProfile::load(project.theme.firmware).or_else(report);
    SmoothFace::Ref face = SmoothFace::bundled(typeface);
    if (!face)
        face = images.get(typeface)
                   .and_then([&](const ImageStore::File& file) {
                       return SmoothFace::fromBytes(file->contents, images.pathOf(typeface));
                   })
                   .or_else(report)
                   .value_or(SmoothFace::bundled(SmoothFace::usual));
    if (!profile)
        return sources;
    Themer themer(sources, **profile, *face);
    for (LibraryAsset& library : sources.project.libraries) {
        for (IconAsset& icon : library.icons)
            themer.paint(icon, library);
    }
    for (PictureAsset& picture : sources.project.pictures)
        themer.paint(picture, sampling);
    return sources;
}

} // namespace t5
