#pragma once

#include "engine/diagnostics/result.h"
#include "engine/t5uic1/emulator/panel.h"
#include "engine/t5uic1/import/capture/field_history.h"

#include <QtGlobal>

#include <map>

namespace t5 {

/// What a panel shows, and the commands that it is made of.
struct CapturedScreen {
    Marks marks;
    Surface pixels;
    Rotation rotation = Rotation::Deg0;
    /// The host's, such as asking for an icon that the panel lacks.
    Diagnostics mistakes;
};

/// Follows a stream, and keeps what is still on the screen.
class ScreenCapture {
public:
    /// `start` must be between frames, and have `font`.
    ScreenCapture(Panel start, std::shared_ptr<const Font> font);
    Q_DISABLE_COPY_MOVE(ScreenCapture)
    ~ScreenCapture() = default;

    void feed(ByteView bytes);
    /// Drawing that waits for command 3D counts as shown. `name` is the stream's.
    [[nodiscard]] Result<CapturedScreen> finish(const QString& name);

private:
    void take(const FrameReport& report);
    void follow(const Clear& command);
    void follow(const DrawRectangle& command);
    void follow(const MoveArea& command);
    void follow(const ShowPicture& command);
    void follow(const CachePicture& command);
    void follow(const DrawIcons& command);
    void follow(const DrawSramIcon& command);
    void follow(const CopyFromAreaOne& command);
    void follow(const CopyFromArea& command);
    void follow(const SetAnimation& command);
    void follow(const SwitchAnimations& command);
    void follow(const StoreSram& command);
    void follow(const SetRotation& command);

    /// Works out the marks and virtual areas from their pixels, as far as those are pictures.
    void startFromPixels();
    void add(Mark mark);
    void addIcon(const ImageRef& icon, Point at, Blend blend);
    void stopAnimation(std::uint8_t slot);
    [[nodiscard]] Rect screen() const { return m_panel.display().bounds(); }
    /// Null if there is none that the panel can draw.
    [[nodiscard]] ImageRef picture(Bank bank);
    [[nodiscard]] ImageRef icon(Bank library, std::uint8_t number);

    Panel m_panel;
    std::shared_ptr<const Font> m_font;
    Rotation m_rotation;
    PictureMemory m_banks;
    FindingLog m_unheard;
    std::map<std::pair<Bank, std::uint8_t>, ImageRef> m_icons;
    std::array<ImageRef, 2> m_areas;
    std::array<std::optional<SetAnimation>, animationSlotCount> m_animations;
    Marks m_marks;
    std::size_t m_pruneAt;
    bool m_isTooBusy = false;
    FieldHistory m_fields;
};

} // namespace t5
