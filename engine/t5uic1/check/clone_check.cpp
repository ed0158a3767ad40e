#include "engine/t5uic1/check/clone_check.h"

#include "engine/diagnostics/tr.h"

namespace t5 {
namespace {

bool hasSlantedLine(const Command& command)
{
    const auto* lines = std::get_if<DrawLines>(&command);
    const auto slants = [](Point a, Point b) { return a.x != b.x && a.y != b.y; };
    return lines != nullptr &&
           std::ranges::adjacent_find(lines->points, slants) != lines->points.end();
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

std::optional<QString> cloneFault(Clone clone, const Command& command)
{
    if (clone == Clone::Dacai && hasSlantedLine(command))
        return Tr::tr(
            "DACAI panels draw a slanted line as an L. Use upright and level lines only.");
    if (clone == Clone::Tjc && std::holds_alternative<DrawPoints>(command))
        return Tr::tr("TJC panels draw points unreliably. Use small rectangles.");
    if (const auto font = fontOf(command);
        clone == Clone::Tjc && font && (*font < FontSize::W8 || *font > FontSize::W16))
        return Tr::tr("TJC panels have only the fonts from 8x16 to 16x32. Choose one of those.");
    if (clone == Clone::Synwit && std::holds_alternative<DrawQrCode>(command))
        return Tr::tr("A QR code hangs SYNWIT and VIEWE panels. Use an icon of the code.");
    return std::nullopt;
}

QStringList cloneFaults(const PanelSettings& panel)
{
    QStringList faults;
    if (panel.clone == Clone::Dacai && panel.backlight > 63)
        faults << Tr::tr("The backlight of DACAI panels goes from 0 to 63. Set it within that.");
    if (panel.clone == Clone::Dacai && panel.rotation != Rotation::Deg90)
        faults << Tr::tr("DACAI panels cannot rotate. Keep the Ender-3 V2's rotation of 90°.");
    return faults;
}

} // namespace t5
