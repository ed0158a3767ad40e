#pragma once

#include "engine/diagnostics/result.h"
#include "engine/t5uic1/protocol/command.h"

#include <QWidget>

#include <map>

namespace t5::ui {

/// One of each command, with values that do something.
[[nodiscard]] std::vector<Command> sampleCommands();

/// An editor for each field of a command. It is made from the command's own list of them.
class CommandForm : public QWidget {
    Q_OBJECT

public:
    explicit CommandForm(Command start);

    /// Or what is wrong with a field.
    [[nodiscard]] Result<Command> command() const;

Q_SIGNALS:
    void changed();

private:
    class Builder;

    Command m_command;
    /// By the field's name.
    std::map<std::string_view, QString> m_faults;
};

} // namespace t5::ui
