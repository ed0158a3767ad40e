#pragma once

#include "engine/design/file/project_file.h"
#include "engine/panel/stream_check.h"
#include "engine/t5uic1/compile/asset_builder.h"
#include "engine/t5uic1/import/capture/screen_capture.h"

namespace t5 {

/// Adds a screen that compiles to the same pixels. What no element draws is added as plain boxes;
/// if it is too much for that, there is a warning. `stream` is for messages.
[[nodiscard]] Result<> addCapturedScreen(LoadedProject& into, const CapturedScreen& screen,
                                         const QString& name, const QString& stream,
                                         AssetBuilder& builder);

struct NamedCapture {
    /// Of the new screen.
    QString name;
    /// For messages.
    QString stream;
    CapturedScreen screen;
};

/// What a panel with this setup shows at the end of the stream.
[[nodiscard]] Result<CapturedScreen> captureScreen(const StreamSource& stream, const QString& name,
                                                   const PanelSetup& setup);

/// As `importSet()`, but with these screens. The project is turned as they are.
[[nodiscard]] Result<LoadedProject> importWithScreens(const DwinSet& set, const QString& name,
                                                      const std::vector<NamedCapture>& captures);

} // namespace t5
