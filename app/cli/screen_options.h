#pragma once

#include "app/cli/checked_project.h"
#include "app/cli/command_line.h"
#include "engine/t5uic1/compile/drawing.h"

namespace t5::cli {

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

    void declare(Syntax& syntax);
};

void declareProject(Syntax& syntax, QString& project);

/// Reports what is wrong, and gives nothing if that includes an error.
[[nodiscard]] std::optional<Drawing>
drawScreen(const CheckedProject& checked, const ScreenChoice& choice, const QString& language);

/// The same for a T5L: what writes the variables and goes to the page. With a name in `from`, only
/// what differs.
[[nodiscard]] std::optional<std::vector<Bytes>> t5lFramesFor(const CheckedProject& checked,
                                                             const ScreenOptions& target,
                                                             const ScreenChoice& from = {});

} // namespace t5::cli
