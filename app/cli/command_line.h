#pragma once

#include "app/cli/console.h"
#include "engine/diagnostics/tr.h"

#include <QStringList>

#include <functional>
#include <memory>
#include <optional>

namespace CLI {
class App;
class Option;
} // namespace CLI

namespace t5::cli {

// Declaring commands and their options. CLI11 does the parsing, and only one file includes it,
// since it takes long to compile.

/// An option that was just declared.
class Option {
public:
    explicit Option(CLI::Option* option) : m_option(option) {}

    Option required() const;
    Option needs(Option other) const;
    Option excludes(Option other) const;

private:
    CLI::Option* m_option;
};

/// The options of one command. A name without dashes is a positional one. Each value is put into
/// its `target` before the command runs.
class Syntax {
public:
    Syntax(CLI::App& app, QStringList& inputs, QStringList& outputs)
        : m_app(app), m_inputs(inputs), m_outputs(outputs)
    {
    }

    Option text(const std::string& name, const std::string& placeholder, QString& target,
                const QString& help);
    /// Paths. A command is refused if it would write over a file that it reads.
    Option input(const std::string& name, const std::string& placeholder, QString& target,
                 const QString& help);
    Option output(const std::string& name, const std::string& placeholder, QString& target,
                  const QString& help);
    /// Repeatable.
    Option inputs(const std::string& name, const std::string& placeholder, QStringList& target,
                  const QString& help);
    /// Repeatable. `take` is as for `parsed()`.
    Option repeated(const std::string& name, const std::string& placeholder,
                    const QString& expectation, const std::function<bool(const QString&)>& take,
                    const QString& help);
    /// Repeatable, and each is NAME=VALUE.
    Option assignments(const std::string& name, QStringList& target, const QString& help);
    Option flag(const std::string& name, bool& target, const QString& help);

    /// `take` says whether it could make sense of the value, which otherwise "must be"
    /// `expectation`.
    Option parsed(const std::string& name, const std::string& placeholder,
                  const QString& expectation, const std::function<bool(const QString&)>& take,
                  const QString& help);

    /// `target` is an integer, or an optional one.
    template <class Target, class Number>
    Option integer(const std::string& name, const std::string& placeholder, Target& target,
                   Number minimum, Number maximum, const QString& help)
    {
        return parsed(
            name, placeholder, fill(Tr::tr("a whole number from %1 to %2"), minimum, maximum),
            [&target, minimum, maximum](const QString& value) {
                const auto number = wholeNumber(value);
                if (number && *number >= minimum && *number <= maximum)
                    target = static_cast<Number>(*number);
                return number && *number >= minimum && *number <= maximum;
            },
            help);
    }

    /// The words, in any letter case, stand for the enumerators from 0 on.
    template <class Enum, class Target>
    Option choice(const std::string& name, const QStringList& words, Target& target,
                  const QString& help)
    {
        return parsed(
            name, words.join('|').toStdString(), fill(Tr::tr("one of %1"), words.join(", ")),
            [&target, words](const QString& value) {
                if (words.contains(value.toLower()))
                    target = static_cast<Enum>(words.indexOf(value.toLower()));
                return words.contains(value.toLower());
            },
            help);
    }

    /// Options of which the user must give at least one and at most `most`.
    [[nodiscard]] Syntax group(const QString& title, std::size_t most);

private:
    [[nodiscard]] static std::optional<std::int64_t> wholeNumber(const QString& text);

    CLI::App& m_app;
    QStringList& m_inputs;
    QStringList& m_outputs;
};

struct CommandHelp {
    /// One word, or that of a family and then its own.
    std::string name;
    QString summary;
    /// What follows the name.
    std::string example;
};

/// The commands of t5studio-cli. Their spellings and output are a contract: add, but never change.
class CommandLine {
public:
    CommandLine();
    ~CommandLine();
    Q_DISABLE_COPY_MOVE(CommandLine)

    /// A command has a member `declare(Syntax&)`, which fills it in, and a member `run()`.
    template <class Command>
    void add(const CommandHelp& help)
    {
        const auto command = std::make_shared<Command>();
        Syntax syntax = add(help, [command] { return command->run(); });
        command->declare(syntax);
    }

    void addFamily(const CommandHelp& help);

    /// In UTF-8, with the program's name first.
    [[nodiscard]] ExitStatus run(const std::vector<std::string>& arguments);

private:
    Syntax add(const CommandHelp& help, std::function<ExitStatus()> run);
    CLI::App& subcommand(const CommandHelp& help);

    std::unique_ptr<CLI::App> m_app;
    std::map<const CLI::App*, std::function<ExitStatus()>> m_commands;
    QStringList m_inputs;
    QStringList m_outputs;
};

// Each is in the file of that name.
void addStreamCommands(CommandLine& commands);
void addProjectCommands(CommandLine& commands);
void addSetCommands(CommandLine& commands);
void addThemeCommands(CommandLine& commands);
void addPortCommands(CommandLine& commands);
void addLineCommands(CommandLine& commands);
void addImageCommands(CommandLine& commands);
void addIclCommands(CommandLine& commands);
void addSoundCommands(CommandLine& commands);
void addFontCommands(CommandLine& commands);
void addConfigCommands(CommandLine& commands);

} // namespace t5::cli
