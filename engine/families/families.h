#pragma once

#include "engine/design/file/project_file.h"
#include "engine/diagnostics/progress.h"
#include "engine/panel/device.h"
#include "engine/panel/dwin_set.h"
#include "engine/panel/set_rules.h"
#include "engine/t5l/emulator/draw/layout_flags.h"
#include "engine/t5l/protocol/operations.h"
#include "engine/t5uic1/protocol/kernel.h"

// The one place that knows of every family of panels.

namespace t5 {

/// Each family takes those that mean something to it.
struct BootOptions {
    Kernel kernel = Kernel::V23;
    /// Whatever the set's CFG file says.
    bool hasCrc = false;
    t5l::LayoutFlags layoutFlags = t5l::LayoutFlags::Confirmed;
    /// Without it, a T5L takes the host's frames itself.
    bool runsProgram = false;
    t5l::AnalogInputs analogInputs = {};
};

struct Family {
    const SetRules& rules;
    /// What would go wrong if a panel loaded the set.
    Diagnostics (*check)(const DwinSet& set);
    /// A panel that has loaded it. A file that is cut short or damaged is refused.
    Result<AnyDevice> (*boot)(const DwinSet& set, const BootOptions& options);
    /// Null if the family has no file of checksums.
    void (*addChecksums)(DwinSet& set);
    /// Null if `loadSet()` finds its files by the rules.
    Result<DwinSet> (*load)(const QString& path) = nullptr;
};

[[nodiscard]] const Family& t5uic1Family();
[[nodiscard]] const Family& t5lFamily();
/// A look-alike of the T5UIC1 with files of its own.
[[nodiscard]] const Family& dacaiFamily();

/// That of the sets in a folder or a zip. It is the T5UIC1 unless the files say otherwise, or
/// `choice` names no set of that family.
[[nodiscard]] const Family& familyAt(const QString& path, const QString& choice = {});

/// An editable project of a set of that family, which was loaded from `path`.
[[nodiscard]] Result<LoadedProject> importAs(const Family& family, const DwinSet& set,
                                             const QString& path, const QString& name);

struct LoneSet {
    const Family* family = nullptr;
    /// The file has a name that its panel loads.
    DwinSet set;
};

/// One file of a panel, such as a font, as a set of its own. Nothing for any other path.
[[nodiscard]] std::optional<Result<LoneSet>> loadAsSet(const QString& path);

/// Whether a finding of `check` means that the emulator shows something else than a panel would.
[[nodiscard]] bool changesTheLook(const Diagnostic& finding);

} // namespace t5
