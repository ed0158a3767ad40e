#include "engine/design/baking/easel.h"
#include "engine/design/primitives/lowering.h"
#include "engine/design/primitives/smooth_text.h"

namespace t5 {

ArtKey Lowering::nextKey()
{
    hasArt = true;
    return ArtKey{++m_key};
}

Primitives Lowering::baked(const Art& art)
{
    const ArtKey key = nextKey();
    if (m_extent == Extent::Baking)
        layers.push_back({art, key, m_element, m_conditionTexts});
    const auto found = m_scene.catalog().art.find(key);
    if (found == m_scene.catalog().art.end() || found->second.steps != std::ssize(art.starts) + 1)
        return {};
    const Point shift{(art.area.width() - found->second.width) * static_cast<int>(art.across) / 2,
                      0};
    Primitives parts;
    for (const ArtTile& tile : found->second.tiles) {
        const Rect area = tile.area.translated(art.area.topLeft() + shift);
        // Only during a drag, since it is baked to fit the screen.
        if (area.left < 0 || area.top < 0)
            continue;
        Primitive& part = parts.emplace_back(
            tile.images.isEmpty()
                ? Primitive{primitive::Box{area,
                                           {art.lookBy, {tile.fills.begin(), tile.fills.end()}}}}
                : Primitive{primitive::Image{
                      area.topLeft(), {art.lookBy, {tile.images.begin(), tile.images.end()}}, {}}});
        Condition range;
        if (tile.firstStep > 0)
            range.terms.push_back({art.variable, Comparison::Test::AtLeast,
                                   art.starts.at(static_cast<std::size_t>(tile.firstStep) - 1)});
        if (tile.lastStep < std::ssize(art.starts))
            range.terms.push_back({art.variable, Comparison::Test::Below,
                                   art.starts.at(static_cast<std::size_t>(tile.lastStep))});
        if (!range.terms.empty())
            part.shownIf.emplace_back(std::move(range));
    }
    return parts;
}

void Lowering::add(const Art& art)
{
    for (Primitive& part : baked(art))
        add(std::move(part));
}

primitive::Text Lowering::lettered(primitive::Text text, const SmoothType& type,
                                   std::optional<Paint> paper)
{
    if (!type.isSet())
        return text;
    const ArtKey key = nextKey();
    if (m_extent == Extent::Baking)
        layers.push_back(
            {Lettering{text, type, std::move(paper)}, key, m_element, m_conditionTexts});
    const auto found = m_scene.catalog().glyphSets.find(key);
    const bool fits = found != m_scene.catalog().glyphSets.end() &&
                      found->second.size() == text.ink.options.size();
    text.glyphs = fits ? found->second : QList<GlyphSet>();
    return text;
}

void Lowering::add(primitive::Text text, const SmoothType& type)
{
    using primitive::Text;
    if (!type.isSet()) {
        add(Primitive{std::move(text)});
        return;
    }
    std::optional<Paint> paper;
    if (text.flow == Text::Flow::Free) {
        text.area = roomFrom(text.area.topLeft(), text.across, m_scene.screen());
        text.flow = Text::Flow::Cut;
        text.down = Alignment::Start;
        paper = text.opaque ? std::optional(text.background) : std::nullopt;
    }
    const auto* words = std::get_if<Text::Words>(&text.content);
    if (words == nullptr || variable(words->variable) != nullptr || paper) {
        add(Primitive{lettered(std::move(text), type, std::move(paper))});
        return;
    }
    // Its place is known, so it can be baked over just what is there.
    add(Art{text.area,
            [text, type, source = words->text](Easel& easel, ArtFrame frame) {
                const Project& project = easel.project();
                easel.words({Rect::at({}, text.area.size()),
                             project.translate(source, project.languages.at(frame.look)),
                             type,
                             {text.ink.options.front()},
                             text.across,
                             text.down,
                             text.flow == Text::Flow::Wrapped});
            },
            static_cast<int>(m_scene.project().languages.size()),
            BuiltIn::Language,
            {},
            {},
            text.across});
}

} // namespace t5
