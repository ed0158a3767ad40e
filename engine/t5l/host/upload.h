#pragma once

#include "engine/panel/dwin_set.h"
#include "engine/t5l/host/link.h"

#include <functional>

namespace t5::t5l {

/// The files that can go over the line, which are those in the 16 MB of slots.
[[nodiscard]] std::vector<SetFile> uploadableFiles(const DwinSet& set);
/// A note of the others, if there are any.
[[nodiscard]] std::optional<Diagnostic> cardOnlyFiles(const DwinSet& set, const QString& name);
/// Roughly, if all of them have changed.
[[nodiscard]] Duration uploadTime(const std::vector<SetFile>& files, int baud);

/// By the panel's own checksums. Nothing if it gives none.
[[nodiscard]] Result<std::optional<bool>> hasFile(Link& link, const SetFile& file);

struct UploadOptions {
    /// Even the blocks whose checksums say that the panel has them.
    bool sendsAll = false;
    /// Is called before the first block of each file that is sent.
    std::function<void(const SetFile&)> onFile = {};
};

struct UploadOutcome {
    /// Of 32 KB.
    int written = 0;
    int skipped = 0;
    /// After an error, uploading again goes on from there.
    Diagnostics diagnostics;

    [[nodiscard]] QString summary() const;
};

/// Writes the blocks that differ, verifies each, and resets the panel.
[[nodiscard]] UploadOutcome upload(Link& link, const std::vector<SetFile>& files,
                                   const UploadOptions& options,
                                   Progress& progress = Progress::unwatched());

} // namespace t5::t5l
