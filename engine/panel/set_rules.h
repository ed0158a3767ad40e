#pragma once

#include "engine/diagnostics/result.h"
#include "engine/panel/dwin_set.h"

#include <QStringList>

namespace t5 {

/// `Stray` is all else, whether the panel loads it or not.
enum class FileRole : std::uint8_t { Picture, IconLibrary, Font, Config, Kernel, Stray };

/// How one family of panels treats the files of a set, which it does by their names.
struct SetRules {
    bool (*loads)(const QString& name);
    /// Those, and the files that it may load for all that we know. They go on to the card.
    bool (*keeps)(const QString& name);
    FileRole (*roleOf)(const QString& name);
    /// The banks or slots that a file takes, if it takes any.
    std::optional<BankRange> (*placeOf)(const QString& name, std::size_t bytes);
    /// The name of the other panel that these files are for, if they are. Each path has at least
    /// the name of its folder.
    std::optional<QString> (*otherPanelIn)(const QStringList& paths);
    /// Far more than the panel holds, so that a file that is merely too large gets its own message.
    std::int64_t mostFileBytes = 0;
    /// The step of the flashing instructions in which the panel loads the card.
    QString (*loadingStep)() = nullptr;
    /// Why a file is not what its name says, if the family can tell.
    Result<> (*checkLoneFile)(const QString& path) = nullptr;
};

/// For look-alikes that are of no family of ours.
[[nodiscard]] std::optional<QString> clonePanelIn(const QStringList& paths);

/// A T5L can run another kernel, which draws by commands and has no pages.
inline constexpr auto taPanelName = "DWIN T5L (\"TA\" kernel)";
[[nodiscard]] bool isTaKernel(const QString& name);

[[nodiscard]] Failure foreignPanel(const QString& path, const QString& panel);

} // namespace t5
