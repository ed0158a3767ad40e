#pragma once

#include "app/cli/console.h"
#include "engine/design/file/project_file.h"
#include "engine/t5uic1/compile/asset_builder.h"

namespace t5::cli {

/// What becomes of an icon library that is too long for its banks.
enum class Oversize : std::uint8_t { Report, Fit };

/// Whether a project is changed to suit a firmware. One that its theme draws always is.
enum class Fitting : std::uint8_t { AsItIs, Fit };

/// Does nothing without a firmware.
[[nodiscard]] Result<LoadedProject> forFirmware(LoadedProject loaded, const QString& path,
                                                const QString& firmware, Fitting fitting);

/// A project that is loaded, built and checked.
struct CheckedProject {
    QString path;
    Project project;
    std::shared_ptr<const BuiltAssets> assets;
    Problems problems;
    ImageStore images;

    [[nodiscard]] static Result<CheckedProject> load(const QString& path,
                                                     Oversize oversize = Oversize::Report);

    [[nodiscard]] static CheckedProject of(const LoadedProject& loaded, const QString& path,
                                           Oversize oversize);

    /// Writes new glyph slots into the project file, since a card or code now depends on them.
    [[nodiscard]] Diagnostics pinSlots() const;

    /// With a screen, those about other screens are left out.
    [[nodiscard]] Diagnostics diagnostics(std::optional<PageRef> screen = {}) const;
};

/// Someone may have worked on a project that is there, so that is kept as a copy.
[[nodiscard]] ExitStatus saveOver(const Project& project, ImageStore& images, const QString& path);

} // namespace t5::cli
