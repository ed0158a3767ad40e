#include "app/cli/command_line.h"

#include "engine/support/tr.h"

#include <QFileInfo>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace t5::cli {
namespace {

QString toText(const std::string& argument)
{
    return QString::fromLocal8Bit(argument.c_str());
}

CLI::Option* addRepeatable(CLI::App& app, const std::string& name,
                           const std::function<void(const QString&)>& take, const std::string& help)
{
    const auto takeAll = [take](const std::vector<std::string>& values) {
        for (const std::string& value : values)
            take(toText(value));
    };
    return app.add_option_function<std::vector<std::string>>(name, takeAll, help)
        ->allow_extra_args(false);
}

} // namespace

Option Option::required() const
{
    return Option(m_option->required());
}

Option Option::needs(Option other) const
{
    return Option(m_option->needs(other.m_option));
}

Option Option::excludes(Option other) const
{
    return Option(m_option->excludes(other.m_option));
}

Option Syntax::parsed(const std::string& name, const std::string& placeholder,
                      const std::string& expectation,
                      const std::function<bool(const QString&)>& take, const std::string& help)
{
    const auto store = [=](const std::string& value) {
        if (value.empty() || !take(toText(value)))
            throw CLI::ValidationError(name, value.empty() ? "must not be empty"
                                                           : "must be " + expectation);
    };
    return Option(
        m_app.add_option_function<std::string>(name, store, help)->type_name(placeholder));
}

Option Syntax::text(const std::string& name, const std::string& placeholder, QString& target,
                    const std::string& help)
{
    return parsed(
        name, placeholder, {},
        [&target](const QString& value) {
            target = value;
            return true;
        },
        help);
}

Option Syntax::input(const std::string& name, const std::string& placeholder, QString& target,
                     const std::string& help)
{
    return parsed(
        name, placeholder, {},
        [&target, &all = m_inputs](const QString& path) {
            all << (target = path);
            return true;
        },
        help);
}

Option Syntax::output(const std::string& name, const std::string& placeholder, QString& target,
                      const std::string& help)
{
    return Syntax(m_app, m_outputs, m_outputs).input(name, placeholder, target, help);
}

Option Syntax::inputs(const std::string& name, const std::string& placeholder, QStringList& target,
                      const std::string& help)
{
    return Option(addRepeatable(
                      m_app, name,
                      [&target, &all = m_inputs](const QString& path) {
                          target << path;
                          all << path;
                      },
                      help)
                      ->type_name(placeholder));
}

Option Syntax::assignments(const std::string& name, QStringList& target, const std::string& help)
{
    const auto take = [&target, name](const QString& value) {
        if (!value.contains('='))
            throw CLI::ValidationError(name, "must be NAME=VALUE");
        target << value;
    };
    return Option(addRepeatable(m_app, name, take, help)->type_name("NAME=VALUE"));
}

Option Syntax::flag(const std::string& name, bool& target, const std::string& help)
{
    return Option(m_app.add_flag(name, target, help));
}

Syntax Syntax::group(const std::string& title, std::size_t most)
{
    return {*m_app.add_option_group(title)->require_option(1, most), m_inputs, m_outputs};
}

std::optional<std::int64_t> Syntax::wholeNumber(const QString& text)
{
    bool isNumber = false;
    const std::int64_t number =
        text.toLongLong(&isNumber, text.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    return isNumber ? std::optional(number) : std::nullopt;
}

CommandLine::CommandLine()
    : m_app(std::make_unique<CLI::App>(
          "T5 Studio for scripts: emulate, compile and export for DWIN T5UIC1 displays.",
          "t5studio-cli"))
{
    m_app->set_version_flag("--version", "t5studio-cli " T5_VERSION);
    m_app->require_subcommand(1);
    m_app->footer("Exit status: 0 done (warnings allowed), 1 the input or device is at fault, 2 "
                  "wrong usage.");
}

CommandLine::~CommandLine() = default;

CLI::App& CommandLine::subcommand(const CommandHelp& help)
{
    const std::size_t space = help.name.find(' ');
    CLI::App* parent = space == std::string::npos
                           ? m_app.get()
                           : m_app->get_subcommand(help.name.substr(0, space));
    CLI::App* command = parent->add_subcommand(help.name.substr(space + 1), help.summary);
    command->footer("Example:\n  t5studio-cli " + help.name + ' ' + help.example);
    return *command;
}

void CommandLine::addFamily(const CommandHelp& help)
{
    subcommand(help).require_subcommand(1);
}

Syntax CommandLine::add(const CommandHelp& help, std::function<ExitStatus()> run)
{
    CLI::App& command = subcommand(help);
    m_commands[&command] = std::move(run);
    return {command, m_inputs, m_outputs};
}

ExitStatus CommandLine::run(int argc, char** argv)
{
    try {
        m_app->parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return m_app->exit(error) == 0 ? ExitStatus::Done : ExitStatus::Usage;
    }
    for (const QString& output : std::as_const(m_outputs)) {
        for (const QString& input : std::as_const(m_inputs)) {
            if (const QFileInfo target(output); target.isFile() && target == QFileInfo(input))
                return usageError(
                    fill(Tr::tr("%1: this would be overwritten by the output. Name another file."),
                         input));
        }
    }
    const CLI::App* chosen = m_app.get();
    while (!m_commands.contains(chosen))
        chosen = chosen->get_subcommands().front();
    return m_commands[chosen]();
}

} // namespace t5::cli
