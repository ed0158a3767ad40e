#include "engine/t5uic1/import/capture/screen_capture.h"

#include "engine/design/model/structure.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/import/capture/merging.h"
#include "engine/t5uic1/import/capture/pruning.h"
#include "engine/t5uic1/protocol/encoder.h"

namespace t5 {
namespace {

constexpr std::size_t fewestWorthPruning = 2048;

/// The JPEG at the start of `data`, which the panel has decoded to `pixels`.
ImageRef imageOf(ByteView data, PictureMemory::Image pixels, std::optional<Bank> bank = {},
                 std::uint8_t number = 0)
{
    const ByteView jpeg = data.first(inspectJpeg(data)->length.value());
    return std::make_shared<const CapturedImage>(
        CapturedImage{{jpeg.begin(), jpeg.end()}, std::move(pixels), bank, number});
}

PictureMemory banksOf(const Panel& panel)
{
    return {{panel.pictureMemory().begin(), panel.pictureMemory().end()}, {}};
}

} // namespace

ScreenCapture::ScreenCapture(Panel start, std::shared_ptr<const Font> font)
    : m_panel(std::move(start)), m_font(std::move(font)), m_rotation(m_panel.display().rotation()),
      m_banks(banksOf(m_panel)), m_pruneAt(fewestWorthPruning)
{
    m_panel.setObserver([this](const FrameReport& report) { take(report); });
    startFromPixels();
}

void ScreenCapture::startFromPixels()
{
    m_marks.clear();
    m_areas = {};
    m_fields = {};
    follow(Clear{black});
    for (int bank = bankCount - 1; bank >= 0; --bank) {
        const ImageRef image = picture(static_cast<Bank>(bank));
        for (const VirtualArea which : {VirtualArea::Zero, VirtualArea::One}) {
            if (image && *image->pixels == m_panel.display().area(which))
                m_areas.at(static_cast<std::size_t>(which)) = image;
        }
    }
    if (m_panel.screen() == m_panel.display().area(VirtualArea::Zero))
        follow(CopyFromArea{{}, VirtualArea::Zero, screen(), {}});
}

void ScreenCapture::feed(ByteView bytes)
{
    m_panel.feed(bytes);
    std::ignore = m_panel.takeReplies();
    std::ignore = m_panel.takeExtensionOutput();
}

Result<CapturedScreen> ScreenCapture::finish(const QString& name)
{
    m_panel.endStream();
    feed(encode(Refresh{}, m_panel.crc()));
    if (m_isTooBusy)
        return fail(codes::limitExceeded, name,
                    fill(Tr::tr("Its screen is made of more than %1 commands, which is the limit "
                                "for a project's elements. Cut the stream at an earlier frame."),
                         maxElements));
    dropHidden(m_marks, *m_font, screen().size());
    mergeMarks(m_marks);
    dropNeedless(m_marks, *m_font, screen().size());
    Diagnostics mistakes = m_panel.findings().diagnostics(name);
    std::erase_if(mistakes,
                  [](const Diagnostic& each) { return each.code.severity == Severity::Note; });
    return CapturedScreen{std::move(m_marks), m_panel.screen(), m_rotation, std::move(mistakes)};
}

void ScreenCapture::take(const FrameReport& report)
{
    if (report.dropped || !report.command || m_isTooBusy)
        return;
    std::visit(
        [&, this](const auto& command) {
            if constexpr (requires { this->follow(command); })
                this->follow(command);
            else
                add({command, report.area});
        },
        *report.command);
}

void ScreenCapture::add(Mark mark)
{
    mark.area = mark.area.intersected(screen());
    if (mark.area.isEmpty())
        return;
    m_fields.note(mark);
    if (isSolid(mark))
        std::erase_if(m_marks, [&](const Mark& below) {
            return mark.area.contains(below.area) && !isAnimation(below);
        });
    m_marks.push_back(std::move(mark));
    if (m_marks.size() >= m_pruneAt) {
        dropHidden(m_marks, *m_font, screen().size());
        m_pruneAt = std::max(fewestWorthPruning, 2 * m_marks.size());
        m_isTooBusy = std::ssize(m_marks) > maxElements;
    }
}

ImageRef ScreenCapture::picture(Bank bank)
{
    auto pixels = m_banks.picture(bank, m_rotation, m_unheard);
    if (!pixels || pixels->size() != screen().size())
        return nullptr;
    return imageOf(m_banks.bytes().subspan(static_cast<std::size_t>(bank) * bankBytes),
                   std::move(pixels), bank);
}

ImageRef ScreenCapture::icon(Bank library, std::uint8_t number)
{
    const auto [entry, isNew] = m_icons.try_emplace({library, number});
    if (auto pixels = isNew ? m_banks.icon(library, number, m_unheard) : nullptr) {
        const ByteView contents =
            m_banks.bytes().subspan(static_cast<std::size_t>(library) * bankBytes);
        entry->second = imageOf(contents.subspan(iconEntry(contents, number).offset),
                                std::move(pixels), library, number);
    }
    return entry->second;
}

void ScreenCapture::addIcon(const ImageRef& icon, Point at, Blend blend)
{
    const Rect area = Rect::at(at, icon->pixels->size());
    if (std::exchange(blend.restore, false) && !blend.opaque && screen().contains(at))
        follow(CopyFromArea{{}, VirtualArea::Zero, area, at});
    add({DrawIcons{at, blend, {}, {}}, area, icon});
}

void ScreenCapture::follow(const Clear& command)
{
    follow(DrawRectangle{RectangleMode::Fill, command.color, screen()});
}

void ScreenCapture::follow(const DrawRectangle& command)
{
    const Rect area = command.area.clampedTo(screen());
    add({DrawRectangle{command.mode, command.color, area}, area});
}

void ScreenCapture::follow(const MoveArea& command)
{
    moveMarks(m_marks, command, screen());
    m_fields.forget(command.area.clampedTo(screen()));
    // Each move copies the backgrounds that reach into its area.
    dropHidden(m_marks, *m_font, screen().size());
}

void ScreenCapture::follow(const ShowPicture& command)
{
    if (ImageRef image = picture(command.bank)) {
        m_areas[0] = std::move(image);
        follow(CopyFromArea{{}, VirtualArea::Zero, screen(), {}});
    }
}

void ScreenCapture::follow(const CachePicture& command)
{
    if (ImageRef image = picture(command.bank))
        m_areas.at(static_cast<std::size_t>(command.target)) = std::move(image);
}

void ScreenCapture::follow(const DrawIcons& command)
{
    Point at = command.at;
    for (const std::uint8_t number : command.icons) {
        if (const ImageRef image = icon(command.library, number)) {
            addIcon(image, at, command.blend);
            at.x += image->pixels->size().width;
        }
    }
}

void ScreenCapture::follow(const DrawSramIcon& command)
{
    const ByteView sram = m_panel.memory(Memory::Sram);
    if (auto pixels = PictureMemory::sramIcon(sram, command.address, m_unheard))
        addIcon(imageOf(sram.subspan(command.address), std::move(pixels)), command.at,
                {command.opaque, false, command.enhanced});
}

void ScreenCapture::follow(const CopyFromAreaOne& command)
{
    follow(CopyFromArea{{}, VirtualArea::One, command.from, command.to});
}

void ScreenCapture::follow(const CopyFromArea& command)
{
    const Rect from = command.from.clampedTo(screen());
    const Rect area = Rect::at(command.to, from.size()).intersected(screen());
    if (area.isEmpty())
        return;
    Blend blend = command.blend;
    if (std::exchange(blend.restore, false) && !blend.opaque && command.source == VirtualArea::One)
        follow(CopyFromArea{{}, VirtualArea::Zero, area, command.to});
    if (const ImageRef& image = m_areas.at(static_cast<std::size_t>(command.source)))
        add({CopyFromArea{blend, command.source, Rect::at(from.topLeft(), area.size()), command.to},
             area, image});
    else if (blend.opaque)
        follow(DrawRectangle{RectangleMode::Fill, black, area});
}

void ScreenCapture::stopAnimation(std::uint8_t slot)
{
    for (Mark& mark : m_marks) {
        if (const auto* running = std::get_if<SetAnimation>(&mark.command);
            running != nullptr && running->slot == slot)
            mark.command = DrawIcons{running->at, {}, {}, {}};
    }
}

void ScreenCapture::follow(const SetAnimation& command)
{
    stopAnimation(command.slot);
    m_animations.at(command.slot) = command;
    if (const ImageRef first = command.running ? icon(command.library, command.firstIcon) : nullptr)
        add({.command = command,
             .area = Rect::at(command.at, first->pixels->size()),
             .image = first,
             .states = {first,
                        icon(command.library, std::max(command.firstIcon, command.lastIcon))}});
}

void ScreenCapture::follow(const SwitchAnimations& command)
{
    for (std::optional<SetAnimation> animation : m_animations) {
        if (animation && animation->running != ((command.running >> animation->slot & 1) != 0)) {
            animation->running = !animation->running;
            follow(*animation);
        }
    }
}

void ScreenCapture::follow(const StoreSram& /*command*/)
{
    m_banks = banksOf(m_panel);
    m_icons.clear();
}

void ScreenCapture::follow(const SetRotation& command)
{
    // Text and icons would lie on their sides, which no element does.
    if (std::exchange(m_rotation, command.rotation) != command.rotation)
        startFromPixels();
}

} // namespace t5
