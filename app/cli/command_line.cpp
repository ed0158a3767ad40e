#include "app/cli/command_line.h"

#include "app/cli/parser_text.h"
#include "engine/diagnostics/tr.h"

#include <QFileInfo>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <iostream>
#include <sstream>

namespace t5::cli {
namespace {

QString toText(const std::string& argument)
{
    return QString::fromStdString(argument);
}

std::string mustBe(const QString& expectation)
{
    return fill(Tr::tr("must be %1"), expectation).toStdString();
}

/// Commands take these over from their parent.
void translateHeadings(CLI::App& app)
{
    for (const auto& [key, label] : {std::pair{"Usage", Tr::tr("Usage")},
                                     {"OPTIONS", Tr::tr("OPTIONS")},
                                     {"SUBCOMMAND", Tr::tr("SUBCOMMAND")},
                                     {"Positionals", Tr::tr("Positionals")},
                                     {"REQUIRED", Tr::tr("REQUIRED")},
                                     {"Needs", Tr::tr("Needs")},
                                     {"Excludes", Tr::tr("Excludes")}})
        app.get_formatter()->label(key, label.toStdString());
    app.option_defaults()->group(Tr::tr("Options").toStdString());
    app.group(Tr::tr("Subcommands").toStdString());
    app.set_help_flag("-h,--help", Tr::tr("Print this help message and exit").toStdString());
    app.failure_message([](const CLI::App* /*app*/, const CLI::Error& error) {
        return fill("%1\n%2\n", translatedParserText(toText(error.what())),
                    Tr::tr("Run with --help for more information."))
            .toStdString();
    });
}

CLI::Option* addRepeatable(CLI::App& app, const std::string& name,
                           const std::function<void(const QString&)>& take, const QString& help)
{
    const auto takeAll = [take](const std::vector<std::string>& values) {
        for (const std::string& value : values)
            take(toText(value));
    };
    return app.add_option_function<std::vector<std::string>>(name, takeAll, help.toStdString())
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
                      const QString& expectation, const std::function<bool(const QString&)>& take,
                      const QString& help)
{
    const auto store = [=](const std::string& value) {
        if (value.empty() || !take(toText(value)))
            throw CLI::ValidationError(name, value.empty()
                                                 ? Tr::tr("must not be empty").toStdString()
                                                 : mustBe(expectation));
    };
    return Option(m_app.add_option_function<std::string>(name, store, help.toStdString())
                      ->type_name(placeholder));
}

Option Syntax::text(const std::string& name, const std::string& placeholder, QString& target,
                    const QString& help)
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
                     const QString& help)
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
                      const QString& help)
{
    return Syntax(m_app, m_outputs, m_outputs).input(name, placeholder, target, help);
}

Option Syntax::inputs(const std::string& name, const std::string& placeholder, QStringList& target,
                      const QString& help)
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

Option Syntax::repeated(const std::string& name, const std::string& placeholder,
                        const QString& expectation, const std::function<bool(const QString&)>& take,
                        const QString& help)
{
    const auto store = [=](const QString& value) {
        if (!take(value))
            throw CLI::ValidationError(name, mustBe(expectation));
    };
    return Option(addRepeatable(m_app, name, store, help)->type_name(placeholder));
}

Option Syntax::assignments(const std::string& name, QStringList& target, const QString& help)
{
    return repeated(
        name, "NAME=VALUE", "NAME=VALUE",
        [&target](const QString& value) { return target.emplace_back(value).contains('='); }, help);
}

Option Syntax::flag(const std::string& name, bool& target, const QString& help)
{
    return Option(m_app.add_flag(name, target, help.toStdString()));
}

Syntax Syntax::group(const QString& title, std::size_t most)
{
    return {*m_app.add_option_group(title.toStdString())->require_option(1, most), m_inputs,
            m_outputs};
}

std::optional<std::int64_t> Syntax::wholeNumber(const QString& text)
{
    bool isNumber = false;
    const std::int64_t number =
        text.toLongLong(&isNumber, text.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    return isNumber ? std::optional(number) : std::nullopt;
}

CommandLine::CommandLine()
    : m_app(std::make_unique<CLI::App>(Tr::tr("T5 Studio for scripts: emulate, compile and export "
                                              "for DWIN T5UIC1 and T5L displays.")
                                           .toStdString(),
                                       "t5studio-cli"))
{
    translateHeadings(*m_app);
    m_app->set_version_flag("--version", "t5studio-cli " T5_VERSION,
                            Tr::tr("Print the version and exit").toStdString());
    m_app->require_subcommand(1);
    m_app->footer(
        Tr::tr("Exit status: 0 done (warnings allowed), 1 the input or device is at fault, 2 "
               "wrong usage.")
            .toStdString());
}

CommandLine::~CommandLine() = default;

CLI::App& CommandLine::subcommand(const CommandHelp& help)
{
    const std::size_t space = help.name.find(' ');
    CLI::App* parent = space == std::string::npos
                           ? m_app.get()
                           : m_app->get_subcommand(help.name.substr(0, space));
    CLI::App* command =
        parent->add_subcommand(help.name.substr(space + 1), help.summary.toStdString());
    command->get_help_ptr()->group(Tr::tr("Options").toStdString());
    command->footer(Tr::tr("Example:").toStdString() + "\n  t5studio-cli " + help.name + ' ' +
                    help.example);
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

ExitStatus CommandLine::run(const std::vector<std::string>& arguments)
{
    try {
        // CLI11 takes them last first.
        m_app->parse(std::vector(arguments.rbegin(), std::prev(arguments.rend())));
    } catch (const CLI::ParseError& error) {
        std::ostringstream help;
        const int status = m_app->exit(error, help);
        std::cout << translatedParserText(QString::fromStdString(help.str())).toStdString();
        return status == 0 ? ExitStatus::Done : ExitStatus::Usage;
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
