#pragma once

#include "engine/t5uic1/emulator/animator.h"
#include "engine/t5uic1/emulator/display.h"
#include "engine/t5uic1/emulator/picture_memory.h"

namespace t5 {

/// Carries out the commands that draw pictures, icons and parts of the virtual areas.
/// Each returns how many pixels it worked on, for the timing model.
class Compositor {
public:
    Compositor(Display& display, PictureMemory& pictures, ByteView sram, FindingLog& log)
        : m_display(display), m_pictures(pictures), m_sram(sram), m_log(log)
    {
    }

    std::int64_t draw(const ShowPicture& command);
    std::int64_t draw(const CachePicture& command);
    std::int64_t draw(const DrawIcons& command);
    std::int64_t draw(const DrawSramIcon& command);
    std::int64_t draw(const CopyFromAreaOne& command);
    std::int64_t draw(const CopyFromArea& command);

    /// Animations show at once, on either kernel.
    void showFrames(const Animator::Frames& frames);

private:
    /// Where the picture now lies in the area. Empty if there is none.
    Rect loadPicture(Bank bank, VirtualArea target);
    std::int64_t blit(const Surface& source, Rect from, Point to, Blend blend);

    Display& m_display;
    PictureMemory& m_pictures;
    ByteView m_sram;
    FindingLog& m_log;
};

} // namespace t5
