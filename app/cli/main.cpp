#include "app/cli/console.h"
#include "engine/assets/panel_config.h"
#include "engine/support/tr.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QLoggingCategory>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace t5::cli {
namespace {

/// Declares the commands and their options, and runs the one that was asked for.
class CommandLine {
public:
    CommandLine()
    {
        m_app.set_version_flag("--version", "t5studio-cli " T5_VERSION);
        m_app.require_subcommand(1);
        m_app.footer("Exit status: 0 done (warnings allowed), 1 the input or device is at fault, 2 "
                     "wrong usage.");
        addRender();
        addDecode();
        addScreens();
        addCompile();
        addExport();
        addPush();
        addCheck();
        addTexts();
    }

    ExitStatus run(int argc, char** argv)
    {
        try {
            m_app.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return m_app.exit(error) == 0 ? ExitStatus::Done : ExitStatus::Usage;
        }
        if (const auto clash = outputThatIsAnInput())
            return usageError(fill(
                Tr::tr("%1: this would be overwritten by the output. Name another file."), *clash));
        return m_actions.at(m_app.get_subcommands().front())();
    }

private:
    [[nodiscard]] std::optional<QString> outputThatIsAnInput() const
    {
        for (const QString& output : {m_render.output, m_render.replies, m_compile.output}) {
            const QFileInfo target(output);
            for (const QString& input :
                 {m_render.input.stream, m_render.input.set, m_compile.target.project}) {
                if (target.isFile() && target == QFileInfo(input))
                    return input;
            }
        }
        return std::nullopt;
    }

    CLI::App& command(const std::string& name, const std::string& summary,
                      const std::string& example, std::function<ExitStatus()> action)
    {
        CLI::App* command = m_app.add_subcommand(name, summary);
        command->footer("Example:\n  t5studio-cli " + name + ' ' + example);
        m_actions[command] = std::move(action);
        return *command;
    }

    static CLI::Option* text(CLI::App& app, const std::string& name, const std::string& placeholder,
                             QString& target, const std::string& help)
    {
        const auto store = [&target](const std::string& value) {
            target = QString::fromLocal8Bit(value.c_str());
        };
        const auto notEmpty = [](const std::string& value) {
            return value.empty() ? std::string("must not be empty") : std::string();
        };
        return app.add_option_function<std::string>(name, store, help)
            ->type_name(placeholder)
            ->check(notEmpty);
    }

    static CLI::Option* assignments(CLI::App& app, const std::string& name, QStringList& target,
                                    const std::string& help)
    {
        const auto store = [&target](const std::vector<std::string>& values) {
            for (const std::string& value : values)
                target << QString::fromLocal8Bit(value.c_str());
        };
        const auto hasValue = [](const std::string& value) {
            return value.find('=') == std::string::npos ? std::string("must be NAME=VALUE")
                                                        : std::string();
        };
        return app.add_option_function<std::vector<std::string>>(name, store, help)
            ->type_name("NAME=VALUE")
            ->allow_extra_args(false)
            ->check(hasValue);
    }

    void addStreamOptions(CLI::App& app)
    {
        StreamOptions& input = m_render.input;
        text(app, "STREAM", "", input.stream, "Raw bytes or hex text; - is standard input")
            ->required();
        text(app, "--set", "SET", input.set,
             "A DWIN_SET folder, a folder that holds one, or a zip");
        const auto storeKernel = [&input](const std::string& name) {
            input.kernel = name == "ender" ? Kernel::Ender : Kernel::V23;
        };
        app.add_option_function<std::string>("--kernel", storeKernel,
                                             "The panel's firmware (default: v2.3)")
            ->transform(CLI::IsMember({"v2.3", "ender"}, CLI::ignore_case));
        app.add_flag("--crc", input.crc, "Frames carry a CRC, whatever the set's CFG file says");
    }

    void addProject(CLI::App& app)
    {
        text(app, "PROJECT", "", m_compile.target.project, "A .t5proj file")->required();
    }

    void addScreenOptions(CLI::App& app)
    {
        ScreenOptions& target = m_compile.target;
        addProject(app);
        text(app, "--screen", "NAME", target.screen.name, "The screen to draw")->required();
        assignments(app, "--var", target.screen.variables, "A variable's value; repeatable");
        text(app, "--language", "L", target.language, "One of the project's languages");
        app.add_option("--knob", target.screen.knob,
                       "The button or menu row that is selected, from 0")
            ->check(CLI::NonNegativeNumber.description(""));
    }

    void addRender()
    {
        constexpr std::int64_t aCentury = std::int64_t{100} * 365 * 24 * 3600 * 1000;
        CLI::App& app = command("render", "Draw a stream on the emulated panel",
                                "capture.bin --set DWIN_SET -o screen.png",
                                [this] { return render(m_render); });
        addStreamOptions(app);
        app.add_option("--at", m_render.milliseconds,
                       "Let animations run this long after the stream")
            ->type_name("MS")
            ->check(CLI::Range(std::int64_t{0}, aCentury).description(""));
        text(app, "--replies", "FILE", m_render.replies, "Save the bytes that the panel answers");
        text(app, "-o,--output", "PNG", m_render.output, "The screen as the viewer sees it")
            ->required();
    }

    void addDecode()
    {
        CLI::App& app =
            command("decode", "List the frames of a stream, one a line", "capture.bin --json",
                    [this] { return decode(m_render.input, m_json); });
        addStreamOptions(app);
        app.add_flag("--json", m_json, "Make each line a JSON object");
    }

    void addScreens()
    {
        addProject(command("screens", "List a project's screens", "printer.t5proj",
                           [this] { return screens(m_compile.target.project); }));
    }

    void addCompile()
    {
        CLI::App& app =
            command("compile", "Write the commands that draw a screen",
                    "printer.t5proj --screen Home --var nozzle=210 -o home.bin", [this] {
                        if (!m_from.name.isEmpty())
                            m_compile.from = m_from;
                        return compile(m_compile);
                    });
        addScreenOptions(app);
        CLI::Option* from =
            text(app, "--from", "NAME", m_from.name, "Write only the update from this screen");
        assignments(app, "--from-var", m_from.variables,
                    "A variable's value before the update; repeatable")
            ->needs(from);
        app.add_option("--from-knob", m_from.knob, "What was selected before the update")
            ->check(CLI::NonNegativeNumber.description(""))
            ->needs(from);
        text(app, "-o,--output", "STREAM", m_compile.output, "The raw bytes; - is standard output")
            ->required();
    }

    void addExport()
    {
        CLI::App& app = command(
            "export", "Write a project's DWIN_SET for the SD card", "printer.t5proj -o /media/card",
            [this] { return exportProject(m_compile.target.project, m_compile.output); });
        addProject(app);
        text(app, "-o,--output", "DIR", m_compile.output, "The folder to put DWIN_SET in")
            ->required();
    }

    void addPush()
    {
        CLI::App& app = command("push", "Send a screen to a panel on a serial port",
                                "printer.t5proj --screen Home --port /dev/ttyUSB0",
                                [this] { return push(m_compile.target, m_port, m_baud); });
        addScreenOptions(app);
        text(app, "--port", "PORT", m_port, "Such as /dev/ttyUSB0")->required();
        app.add_option_function<int>(
               "--baud", [this](int baud) { m_baud = baud; }, "In place of the project's baud rate")
            ->check(CLI::Range(minBaud, baudClock));
    }

    void addCheck()
    {
        CLI::App& app = command("check", "Find what is wrong with a set or a project",
                                "DWIN_SET --stream capture.bin",
                                [this] { return check(m_checked, m_render.input.stream, m_json); });
        text(app, "SET_OR_PROJECT", "", m_checked, "A set, or a .t5proj file")->required();
        text(app, "--stream", "STREAM", m_render.input.stream,
             "Also find what this stream asks for in vain");
        app.add_flag("--json", m_json, "Also write the diagnostics to standard output as JSON");
    }

    void addTexts()
    {
        CLI::App& app =
            command("texts", "Export or import a project's translations as CSV",
                    "thermostat.t5proj -o texts.csv",
                    [this] { return texts(m_compile.target.project, m_table, m_compile.output); });
        addProject(app);
        CLI::App& direction = *app.add_option_group("Direction")->require_option(1, 2);
        text(direction, "--import", "CSV", m_table,
             "Take in these translations, and save the project");
        text(direction, "-o,--output", "CSV", m_compile.output,
             "Write the table; - is standard output");
    }

    CLI::App m_app{"T5 Studio for scripts: emulate, compile and export for DWIN T5UIC1 displays.",
                   "t5studio-cli"};
    std::map<const CLI::App*, std::function<ExitStatus()>> m_actions;

    RenderOptions m_render;
    CompileOptions m_compile;
    ScreenChoice m_from;
    QString m_checked;
    QString m_table;
    QString m_port;
    std::optional<int> m_baud;
    bool m_json = false;
};

} // namespace
} // namespace t5::cli

int main(int argc, char** argv)
{
    // Fonts in labels and SVG images need a GUI application, but it must not look for a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("QT_IM_MODULE");
    QGuiApplication::setDesktopSettingsAware(false);
    // Standard error is for our diagnostics, which cover whatever Qt warns about.
    QLoggingCategory::setFilterRules("*.warning=false");
    int qtArgumentCount = 1;
    const QGuiApplication application(qtArgumentCount, argv);

    try {
        const auto status = t5::cli::CommandLine().run(argc, argv);
        if (std::cout.flush())
            return static_cast<int>(status);
        std::cerr << "t5studio-cli: standard output cannot be written. Check the free space.\n";
    } catch (const std::exception& error) {
        std::cerr << "t5studio-cli: " << error.what() << '\n';
    }
    return static_cast<int>(t5::cli::ExitStatus::Fault);
}
