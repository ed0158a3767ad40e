#pragma once

// The commands of t5studio-cli. Their spellings and output are a contract: add, but never change.

#include "engine/protocol/kernel.h"

#include <QStringList>

#include <optional>

namespace t5::cli {

enum class ExitStatus : std::uint8_t { Done = 0, Fault = 1, Usage = 2 };

/// A stream, and the panel that receives it.
struct StreamOptions {
    QString stream;
    QString set;
    Kernel kernel = Kernel::V23;
    /// Whatever the set's CFG file says.
    bool crc = false;
};

struct RenderOptions {
    StreamOptions input;
    std::int64_t milliseconds = 0;
    QString replies;
    QString output;
};

/// A screen in one state.
struct ScreenChoice {
    QString name;
    /// Each is NAME=VALUE.
    QStringList variables;
    int knob = 0;
};

struct ScreenOptions {
    QString project;
    ScreenChoice screen;
    QString language;
};

struct CompileOptions {
    ScreenOptions target;
    std::optional<ScreenChoice> from;
    QString output;
};

[[nodiscard]] ExitStatus render(const RenderOptions& options);
[[nodiscard]] ExitStatus decode(const StreamOptions& options, bool json);
[[nodiscard]] ExitStatus screens(const QString& project);
[[nodiscard]] ExitStatus compile(const CompileOptions& options);
[[nodiscard]] ExitStatus exportProject(const QString& project, const QString& output);
[[nodiscard]] ExitStatus push(const ScreenOptions& options, const QString& port,
                              std::optional<int> baud);
/// Merges `table` into the project if one is given, and writes its texts if `output` is.
[[nodiscard]] ExitStatus texts(const QString& project, const QString& table, const QString& output);
[[nodiscard]] ExitStatus check(const QString& setOrProject, const QString& stream, bool json);

} // namespace t5::cli
