#include "engine/project/images/image_encoder.h"

#include "engine/assets/jpeg/panel_jpeg.h"
#include "engine/support/qt_images.h"
#include "engine/support/tr.h"

#include <QTransform>

namespace t5 {
namespace {

QString keyOf(const QString& path, const SourceFile& source, std::initializer_list<int> settings)
{
    QString key = path + '\n' + source.digest.toHex();
    for (const int setting : settings)
        key += ' ' + QString::number(setting);
    return key;
}

Result<PackedIcon> packed(const std::optional<Bytes>& jpeg, const QImage& image,
                          const QString& file)
{
    if (!jpeg) {
        return fail(codes::jpegTooLarge, file,
                    fill(Tr::tr("At %1 pixels it does not fit the panel's 32,768 bytes at any "
                                "quality. Make it smaller."),
                         toSize(image.size())));
    }
    return PackedIcon{toSize(image.size()), *jpeg};
}

/// An icon of its own size is kept within what any screen can show.
Size iconSize(Size wanted, Size source)
{
    constexpr int longestSide = 480;
    if (!wanted.isEmpty())
        return wanted;
    if (wanted == Size{} && std::max(source.width, source.height) <= longestSide)
        return source;
    const QSize frame(wanted.width > 0 ? wanted.width : longestSide,
                      wanted.height > 0 ? wanted.height : longestSide);
    return toSize(toQSize(source).scaled(frame, Qt::KeepAspectRatio).expandedTo({1, 1}));
}

} // namespace

Result<PackedIcon> ImageEncoder::picture(const PictureAsset& picture, const PanelSettings& panel,
                                         const ImageStore& images)
{
    const auto source = images.get(picture.file);
    if (!source)
        return Failure(source.error());
    const QString path = images.pathOf(picture.file);
    const Size screen = panel.screenSize();
    const QString key = keyOf(path, **source,
                              {screen.width, screen.height, degrees(panel.rotation),
                               static_cast<int>(picture.fit), degrees(picture.turn)});
    return remembered(key, [&] {
        const Size unturned = turned(screen, picture.turn);
        return decodeSourceImage((*source)->contents, path, unturned)
            .and_then([&](const QImage& image) {
                const QImage upright = flattened(fitted(image, unturned, picture.fit), black)
                                           .transformed(QTransform().rotate(degrees(picture.turn)));
                return packed(encodePicture(upright, panel.rotation), upright, path);
            });
    });
}

Result<PackedIcon> ImageEncoder::icon(const IconAsset& icon, Color matte, int quality,
                                      const ImageStore& images)
{
    const auto source = images.get(icon.file);
    if (!source)
        return Failure(source.error());
    const QString path = images.pathOf(icon.file);
    const QString key =
        keyOf(path, **source, {icon.size.width, icon.size.height, matte.value, quality});
    return remembered(key, [&]() -> Result<PackedIcon> {
        const auto sourceSize = sourceImageSize((*source)->contents, path);
        if (!sourceSize)
            return Failure(sourceSize.error());
        const Size size = iconSize(icon.size, *sourceSize);
        return decodeSourceImage((*source)->contents, path, size)
            .and_then([&](const QImage& image) {
                const QImage flat = flattened(fitted(image, size, Fit::Contain), matte);
                return packed(encodeIcon(flat, quality), flat, path);
            });
    });
}

Result<PackedIcon> ImageEncoder::bakedText(const BakedText& text)
{
    constexpr int quality = 96;
    return remembered(text.key(), [&] {
        const QImage image = text.render();
        return packed(encodeIcon(image, quality), image, text.text);
    });
}

Result<PackedIcon> ImageEncoder::remembered(const QString& key,
                                            const std::function<Result<PackedIcon>()>& make)
{
    // Two generations bound the memory, and each holds more than the panel can.
    constexpr std::size_t generationSize = 2048;
    if (const auto found = m_recent.find(key); found != m_recent.end())
        return found->second;
    if (m_recent.size() >= generationSize)
        m_older = std::exchange(m_recent, {});
    if (auto node = m_older.extract(key))
        return m_recent.insert(std::move(node)).position->second;
    ++m_encodeCount;
    return m_recent.emplace(key, make()).first->second;
}

} // namespace t5
