#pragma once

#include "app/cli/command_line.h"
#include "engine/design/file/project_file.h"
#include "engine/families/families.h"
#include "engine/t5uic1/emulator/panel_setup.h"

namespace t5::cli {

/// A set, and which one where a download holds several.
struct SetOptions {
    QString path;
    QString pick;

    /// `name` is that of the option, such as "--set".
    Option declare(Syntax& syntax, const std::string& name, const QString& help);

    [[nodiscard]] const Family& family() const
    {
        return path.isEmpty() ? t5uic1Family() : familyAt(path, pick);
    }
    /// Reports the sets that it passes over.
    [[nodiscard]] Result<DwinSet> load(const Family& of = t5uic1Family()) const;

    [[nodiscard]] Result<LoadedProject> import(const QString& name) const;
    /// For a command that takes a set or a project.
    [[nodiscard]] bool isProject() const;
};

/// The option "--firmware".
void declareFirmware(Syntax& syntax, QString& name, const QString& help, bool isRequired = false);

/// An emulated panel, and the card that it has loaded.
struct PanelOptions {
    SetOptions set;
    BootOptions options;
    bool followsAllFlags = false;
    bool followsNoFlags = false;
    bool listsGuesses = false;

    void declare(Syntax& syntax);

    /// A panel loads a set with overlaps or wrong JPEGs all the same, so those are only reported as
    /// warnings. Files that are not what their names say are errors.
    [[nodiscard]] Result<AnyDevice> boot() const;

    /// With its guesses on one line, unless they are asked for.
    [[nodiscard]] Diagnostics findingsOf(const Device& panel, const QString& stream) const;
};

} // namespace t5::cli
