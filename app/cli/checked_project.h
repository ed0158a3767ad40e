#pragma once

#include "engine/project/images/asset_builder.h"

namespace t5::cli {

/// A project that is loaded, built and checked.
struct CheckedProject {
    QString path;
    Project project;
    std::shared_ptr<const BuiltAssets> assets;
    Problems problems;

    [[nodiscard]] static Result<CheckedProject> load(const QString& path);

    /// Writes new glyph slots into the project file, since a card or code now depends on them.
    [[nodiscard]] Diagnostics pinSlots() const;

    /// With a screen, those about other screens are left out.
    [[nodiscard]] Diagnostics diagnostics(std::optional<PageRef> screen = {}) const;
};

} // namespace t5::cli
