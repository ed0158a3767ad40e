#include "engine/design/baking/page_baker.h"

#include "engine/design/baking/easel.h"
#include "engine/design/baking/tiling.h"
#include "engine/design/primitives/lowering.h"
#include "engine/design/primitives/rounded_box.h"
#include "engine/design/primitives/smooth_text.h"
#include "engine/pixels/qt_images.h"
#include "engine/pixels/raster.h"

#include <QCryptographicHash>

namespace t5 {
namespace {

QImage clearImage(Size size)
{
    QImage image(toQSize(size), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

QImage seenThrough(QImage image, Transparency transparency)
{
    image.convertTo(QImage::Format_ARGB32);
    for (int y = 0; transparency.filter != Transparency::Filter::None && y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (raster::isFilteredOut(toColor(image.pixelColor(x, y)),
                                      transparency.filter == Transparency::Filter::NearBlack))
                image.setPixel(x, y, 0);
        }
    }
    return image;
}

bool areSame(const QImage& one, const QImage& other, Rect area)
{
    for (int y = area.top; y <= area.bottom; ++y) {
        const auto rowIn = [&](const QImage& image) {
            return reinterpret_cast<const QRgb*>(image.constScanLine(y)) + area.left;
        };
        if (!std::equal(rowIn(one), rowIn(one) + area.width(), rowIn(other)))
            return false;
    }
    return true;
}

/// Whether its letters change their shapes or their order beside others.
bool needsShaping(QChar c)
{
    const QChar::Script script = c.script();
    return c.direction() == QChar::DirR || c.direction() == QChar::DirAL ||
           c.joiningType() == QChar::Joining_Dual ||
           (script >= QChar::Script_Devanagari && script <= QChar::Script_Myanmar);
}

class PageBaker {
public:
    PageBaker(const Page& page, const BakingContext& context)
        : m_context(context), m_scene(context.project, context.catalog, m_state),
          m_lowering(m_scene, Lowering::Extent::Baking),
          m_background(toQColor(m_scene.color(page.background)))
    {
        m_lowering.add(page.elements);
    }

    BakedPage run()
    {
        for (const BakingLayer& layer : m_lowering.layers) {
            if (m_baked.work > mostBakingWork)
                break;
            m_layer = &layer;
            if (const auto* art = std::get_if<Art>(&layer.content))
                bake(*art);
            else if (const auto* lettering = std::get_if<Lettering>(&layer.content))
                bake(*lettering);
        }
        return std::move(m_baked);
    }

private:
    void paintBelow(QPainter& painter, const Primitive::Form& form) const
    {
        using namespace primitive;
        const auto fill = [&](Rect area, Color color) {
            painter.fillRect(toQRectF(area), toQColor(color));
        };
        if (const auto* box = std::get_if<Box>(&form);
            box != nullptr && box->mode != RectangleMode::Xor) {
            for (const Rect band : box->mode == RectangleMode::Fill
                                       ? roundedBox(box->area, box->corner, box->thickness)
                                       : sidesOf(box->area))
                fill(band, box->paint.options.front());
        } else if (const auto* bar = std::get_if<Bar>(&form)) {
            fill(bar->area, bar->track.options.front());
        } else if (const auto* list = std::get_if<primitive::List>(&form)) {
            fill(list->area, list->background);
        } else if (const auto* picture = std::get_if<Picture>(&form)) {
            const auto part = picture->part.value_or(Picture::Part{m_scene.screen(), {}, {}});
            painter.drawImage(part.area.left, part.area.top,
                              seenThrough(m_context.picture(picture->name), part.transparency),
                              part.source.x, part.source.y, part.area.width(), part.area.height());
        } else if (const auto* image = std::get_if<Image>(&form)) {
            if (const auto* name = std::get_if<QString>(image->source.options.data()))
                painter.drawImage(image->at.x, image->at.y,
                                  seenThrough(m_context.icon(*name), image->transparency));
        } else if (const auto* stop = std::get_if<Stop>(&form)) {
            for (const Primitive& part : stop->parts)
                paintBelow(painter, part.form);
        }
    }

    /// What lies below the current layer.
    [[nodiscard]] QImage backdrop(Rect area)
    {
        constexpr std::int64_t workOfALayer = 50;
        m_baked.work += workOfALayer * (m_layer - m_lowering.layers.data());
        QImage image(toQSize(area.size()), QImage::Format_RGB32);
        image.fill(m_background);
        QPainter painter(&image);
        painter.translate(-area.left, -area.top);
        for (const BakingLayer* below = m_lowering.layers.data(); below != m_layer; ++below) {
            if (!std::ranges::all_of(below->conditions, [this](const QString& each) {
                    return m_layer->conditions.contains(each);
                }))
                continue;
            if (const auto* form = std::get_if<Primitive::Form>(&below->content)) {
                paintBelow(painter, *form);
            } else if (const auto art = m_firstLooks.find(below); art != m_firstLooks.end()) {
                painter.drawImage(art->second.first.x, art->second.first.y, art->second.second);
                m_baked.work += Rect::at(art->second.first, toSize(art->second.second.size()))
                                    .intersected(area)
                                    .area() /
                                8;
            }
        }
        return image;
    }

    void report(const Diagnostic& fault)
    {
        if (std::pair entry(m_layer->element, fault);
            std::ranges::find(m_baked.faults, entry) == m_baked.faults.end())
            m_baked.faults.push_back(std::move(entry));
    }

    /// Says whether it needs dithering.
    bool drawOn(QImage& image, Point origin, const std::function<void(Easel&)>& draw)
    {
        constexpr std::int64_t workOfAFrame = 5000;
        m_baked.work += workOfAFrame + toSize(image.size()).area();
        Easel easel(image, origin, m_context);
        draw(easel);
        for (const Diagnostic& fault : easel.faults)
            report(fault);
        return easel.needsDither;
    }

    BakedImage keep(const QImage& image, Rect area, bool dithers)
    {
        QImage pixels = forPanel(image, area, dithers);
        const QString key =
            fill("%1 %2", area.size(),
                 QString(QCryptographicHash::hash(
                             QByteArrayView(pixels.constBits(), pixels.sizeInBytes()),
                             QCryptographicHash::Md5)
                             .toHex()));
        if (m_keys.insert(key).second)
            m_baked.images.push_back({key, std::move(pixels), m_layer->element});
        return {key, area.size()};
    }

    ArtTile tileOf(std::span<const ArtImage> looks, Rect area, bool dithers)
    {
        ArtTile tile{area};
        const bool areFlat = std::ranges::all_of(
            looks, [area](const ArtImage& look) { return isFlat(look.opaque, area); });
        for (const ArtImage& look : looks) {
            if (areFlat)
                tile.fills << toColor(forPanel(look.opaque, Rect::at(area.topLeft(), {1, 1}), false)
                                          .pixelColor(0, 0));
            else
                tile.images << keep(look.opaque, area, dithers);
        }
        return tile;
    }

    /// One for each run of steps in which the cell stays the same. `area` is its place in the art.
    void addTiles(BakedArt& made, std::span<const ArtImage> frames, Rect cell, Rect area,
                  bool dithers)
    {
        const std::size_t count = frames.size() / static_cast<std::size_t>(made.steps);
        for (int step = 0; step < made.steps; ++step) {
            const std::span looks = frames.subspan(static_cast<std::size_t>(step) * count, count);
            if (inkedPart(looks, cell).isEmpty())
                continue;
            ArtTile* last = made.tiles.isEmpty() ? nullptr : &made.tiles.back();
            const bool follows =
                last != nullptr && last->lastStep == step - 1 && last->area == area;
            // Most steps leave most cells as they were.
            const bool isUnchanged =
                follows && std::ranges::all_of(looks, [&](const ArtImage& look) {
                    return areSame(look.opaque, (&look - count)->opaque, cell);
                });
            ArtTile tile = isUnchanged ? *last : tileOf(looks, cell, dithers);
            tile.area = area;
            tile.firstStep = tile.lastStep = step;
            if (follows && last->fills == tile.fills && last->images == tile.images)
                last->lastStep = step;
            else
                made.tiles << tile;
        }
    }

    void bake(const Art& art)
    {
        // Some 100 MB of frames.
        constexpr std::int64_t mostPixels = 12'000'000;
        constexpr int fewSteps = 3;
        BakedArt& made = m_baked.art[m_layer->key] = {
            static_cast<int>(art.starts.size()) + 1, {}, art.area.width()};
        Rect shown = art.area.intersected(m_scene.screen());
        if (shown.isEmpty())
            return;
        if (shown.width() % 2 != 0)
            shown.left > 0 ? --shown.left : ++shown.right;
        if (std::int64_t{made.steps} * art.looks * shown.area() > mostPixels) {
            report({codes::limitExceeded,
                    {},
                    Tr::tr("It has too many pixels to bake in all its states. Make it smaller, or "
                           "give it fewer steps.")});
            return;
        }
        const QImage below = backdrop(shown);
        std::vector<ArtImage> frames;
        bool dithers = false;
        for (int index = 0; index < made.steps * art.looks; ++index) {
            ArtImage& frame = frames.emplace_back(ArtImage{below.copy(), clearImage(shown.size())});
            dithers = drawOn(frame.own, art.area.topLeft() - shown.topLeft(),
                             [&](Easel& easel) {
                                 art.draw(easel, {index / art.looks, index % art.looks});
                             }) ||
                      dithers;
            QPainter(&frame.opaque).drawImage(0, 0, frame.own);
        }
        m_firstLooks[m_layer] = {shown.topLeft(), frames.front().own};

        for (const Rect cell : made.steps > fewSteps ? cutIntoGrid(frames) : cutAtSeams(frames))
            addTiles(made, frames, cell, cell.translated(shown.topLeft() - art.area.topLeft()),
                     dithers);
    }

    [[nodiscard]] QString charactersOf(const primitive::Text::Content& content) const
    {
        const QString digits = "0123456789";
        if (const auto* number = std::get_if<primitive::Text::Number>(&content)) {
            if (number->format != NumberFormat::Plain)
                return digits + ':';
            return digits + '-' + (number->decimals > 0 ? "." : "") +
                   (number->padding == Padding::Spaces ? " " : "");
        }
        const Variable* variable =
            m_lowering.variable(std::get<primitive::Text::Words>(content).variable);
        if (variable == nullptr || variable->type == Variable::Type::Boolean)
            return variable == nullptr ? "" : "aeflrstu";
        if (variable->type != Variable::Type::Text)
            return digits + (variable->type == Variable::Type::Integer ? "-"
                             : variable->isNumber()                    ? "-."
                                                                       : "-. ");
        QString all = m_context.liveCharacters;
        for (char16_t code = ' '; code <= '~'; ++code)
            all += QChar(code);
        return all;
    }

    /// Glyphs move sideways, so they get the mean of each row below the first of them.
    [[nodiscard]] QImage stripBelow(const primitive::Text& text, int height)
    {
        const int width = std::min(2 * height, std::max(1, text.area.width()));
        const Point at{text.area.left + alignedOffset(text.across, width, text.area.width()),
                       text.area.top + alignedOffset(text.down, height, text.area.height())};
        const QImage below = backdrop(Rect::at(at, {width, height}));
        QImage strip(1, height, QImage::Format_RGB32);
        for (int y = 0; y < height; ++y) {
            std::array<int, 3> sum{};
            for (int x = 0; x < width; ++x)
                sum = {sum[0] + qRed(below.pixel(x, y)), sum[1] + qGreen(below.pixel(x, y)),
                       sum[2] + qBlue(below.pixel(x, y))};
            strip.setPixel(0, y, qRgb(sum[0] / width, sum[1] / width, sum[2] / width));
        }
        return strip;
    }

    void bake(const Lettering& lettering)
    {
        const primitive::Text& text = lettering.text;
        const SmoothType& type = lettering.type;
        const SmoothFace& face = m_context.catalog.face(type.typeface);
        GlyphSet set{face.lineHeight(type.size), {}, charactersOf(text.content), type};
        if (std::ranges::any_of(set.characters, needsShaping))
            report({codes::textUnshaped,
                    {},
                    Tr::tr("Its value is put together letter by letter from the left, so "
                           "right-to-left and joined scripts come out wrong. Use a fixed text for "
                           "each value, with a condition.")});
        QStringList pieces = charactersIn(set.characters);
        const auto* words = std::get_if<primitive::Text::Words>(&text.content);
        for (const QString& language :
             words != nullptr ? m_context.project.languages : QStringList())
            pieces << patternOf(m_context.project.translate(words->text, language),
                                !set.characters.isEmpty(),
                                text.flow == primitive::Text::Flow::Wrapped);
        pieces.removeDuplicates();
        pieces.removeIf([](const QString& piece) { return piece.isEmpty() || piece == "\n"; });

        // A letter that is baked for the fixed words serves a text variable too.
        for (const QString& piece : set.characters.contains('?') ? pieces : QStringList()) {
            if (piece.toUcs4().size() == 1 && !set.characters.contains(piece))
                set.characters += piece;
        }

        QImage strip = stripBelow(text, set.lineHeight);
        for (qsizetype look = 0; look < text.ink.options.size(); ++look) {
            if (const auto& paper = lettering.paper)
                strip.fill(toQColor(paper->options.value(look, paper->options.back())));
            for (const QString& piece : std::as_const(pieces)) {
                const Rect area = Rect::at(
                    {}, {pieceWidth(face, type.size, piece, words == nullptr), set.lineHeight});
                // One that is wider than the screen never shows, and only its size counts.
                if (area.width() > m_scene.screen().width()) {
                    set.pieces[piece] = {{}, area.size()};
                    continue;
                }
                QImage image = strip.scaled(toQSize(area.size()));
                drawOn(image, {}, [&](Easel& easel) {
                    easel.piece(area, piece, type, {text.ink.options[look]});
                });
                set.pieces[piece] = keep(image, area, false);
            }
            m_baked.glyphSets[m_layer->key] << set;
        }
    }

    const BakingContext& m_context;
    ScreenState m_state;
    Scene m_scene;
    Lowering m_lowering;
    QColor m_background;
    const BakingLayer* m_layer = nullptr;
    /// Of the arts so far, with their places.
    std::map<const BakingLayer*, std::pair<Point, QImage>> m_firstLooks;
    std::set<QString> m_keys;
    BakedPage m_baked;
};

} // namespace

BakedPage bakePage(const Page& page, const BakingContext& context)
{
    return PageBaker(page, context).run();
}

} // namespace t5
