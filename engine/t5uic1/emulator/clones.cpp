#include "engine/t5uic1/emulator/clones.h"

#include "engine/design/primitives/rounded_box.h"
#include "engine/values/overloaded.h"

namespace t5 {

namespace {

constexpr Rect dacaiScreen{0, 0, 271, 479};
constexpr int dacaiBrightest = 63;

bool slants(Point a, Point b)
{
    return a.x != b.x && a.y != b.y;
}

template <class Kind>
constexpr bool isIgnoredByDacai =
    std::is_same_v<Kind, DrawBitmap> || std::is_same_v<Kind, DrawSramIcon> ||
    std::is_same_v<Kind, DrawEan13> || std::is_same_v<Kind, SendExtension>;

std::optional<Finding> onlyIf(bool condition, Finding finding)
{
    return condition ? std::optional(finding) : std::nullopt;
}

std::optional<Finding> dacaiFinding(const Command& command)
{
    return std::visit(
        Overloaded{[](const DrawLines& lines) {
                       return onlyIf(std::ranges::adjacent_find(lines.points, slants) !=
                                         lines.points.end(),
                                     Finding::DacaiSlantedLine);
                   },
                   [](const SetRotation& set) {
                       return onlyIf(set.rotation != Rotation::Deg90, Finding::DacaiRotation);
                   },
                   [](const SetBacklight& set) {
                       return onlyIf(set.level > dacaiBrightest, Finding::DacaiBacklight);
                   },
                   [](const DrawRectangle& box) {
                       return onlyIf(!dacaiScreen.contains(box.mode == RectangleMode::Outline
                                                               ? box.area.bottomRight()
                                                               : box.area.topLeft()),
                                     Finding::DacaiEdge);
                   },
                   []<class Kind>(const Kind&) {
                       return onlyIf(isIgnoredByDacai<Kind>, Finding::DacaiIgnores);
                   }},
        command);
}

std::optional<FontSize> fontOf(const Command& command)
{
    if (const auto* text = std::get_if<DrawText>(&command))
        return text->font;
    if (const auto* number = std::get_if<DrawNumber>(&command))
        return number->font;
    return std::nullopt;
}

} // namespace

std::optional<Finding> cloneFinding(Clone clone, const Command& command)
{
    if (clone == Clone::Dacai)
        return dacaiFinding(command);
    if (clone == Clone::Tjc && std::holds_alternative<DrawPoints>(command))
        return Finding::TjcPoints;
    if (const auto font = clone == Clone::Tjc ? fontOf(command) : std::nullopt)
        return onlyIf(*font < FontSize::W8 || *font > FontSize::W16, Finding::TjcFont);
    return onlyIf(clone == Clone::Synwit && std::holds_alternative<DrawQrCode>(command),
                  Finding::SynwitQrCode);
}

std::optional<QString> cloneFault(Clone clone, const Command& command)
{
    const auto finding = cloneFinding(clone, command);
    return finding ? std::optional(messageOf(*finding, {})) : std::nullopt;
}

QStringList cloneFaults(const PanelSettings& panel)
{
    QStringList faults;
    for (const Command& setting :
         {Command(SetBacklight{static_cast<std::uint8_t>(panel.backlight)}),
          Command(SetRotation{panel.rotation})}) {
        if (const auto fault = cloneFault(panel.clone, setting))
            faults << *fault;
    }
    return faults;
}

std::vector<Command> asOnDacai(const Command& command)
{
    using Commands = std::vector<Command>;
    const auto lines = [](const DrawLines& slanted) {
        DrawLines cornered{slanted.color, {slanted.points.front()}};
        for (const Point to : slanted.points)
            cornered.points.insert(cornered.points.end(), {{to.x, cornered.points.back().y}, to});
        return Commands{cornered};
    };
    const auto rectangle = [](const DrawRectangle& box) {
        const bool isOutline = box.mode == RectangleMode::Outline;
        const Rect whole = Rect::between(box.area.topLeft(), box.area.bottomRight());
        Commands parts;
        for (const Rect part : isOutline ? sidesOf(whole) : std::vector{whole}) {
            if (const Rect shown = part.intersected(dacaiScreen); !shown.isEmpty())
                parts.emplace_back(
                    DrawRectangle{isOutline ? RectangleMode::Fill : box.mode, box.color, shown});
        }
        return parts;
    };
    const auto copy = [](const CopyFromArea& sent) {
        CopyFromArea region = sent;
        region.blend = {!region.blend.opaque, region.blend.restore, false};
        ++region.from.bottom;
        return Commands{region};
    };
    const auto icons = [](const DrawIcons& sent) {
        DrawIcons drawn = sent;
        drawn.blend.enhanced = false;
        return Commands{drawn};
    };
    return std::visit(Overloaded{lines, rectangle, copy, icons,
                                 [](const SetRotation&) { return Commands(); },
                                 []<class Kind>(const Kind& other) {
                                     return isIgnoredByDacai<Kind> ? Commands() : Commands{other};
                                 }},
                      command);
}

} // namespace t5
