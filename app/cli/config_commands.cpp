#include "app/cli/command_line.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/values/qt_bytes.h"

namespace t5::cli {
namespace {

Result<PanelConfig> loadConfig(const QString& path)
{
    return readFile(path, megabyte).and_then([&](const Bytes& contents) {
        return readPanelConfig(contents, path);
    });
}

struct ShowConfig {
    QString file;
    bool json = false;

    void declare(Syntax& syntax)
    {
        syntax.input("FILE", "", file, "A T5UIC1.CFG").required();
        syntax.flag("--json", json, Tr::tr("As JSON"));
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto config = loadConfig(file);
        if (!config)
            return report(config.error());
        const int baud = nominalBaud(config->baudDivisor);
        const std::vector<std::pair<QString, QJsonValue>> fields{
            {"model", static_cast<int>(config->model)},
            {"size", argumentText(physicalSize(config->model))},
            {"applyModel", config->appliesModel},
            {"rotation", degrees(config->rotation)},
            {"clock", config->clock == CpuClock::Mhz400 ? 400 : 250},
            {"bootPicture", config->showsBootPicture},
            {"crc", config->crc == Crc::On},
            {"baud", baud},
            {"realBaud", config->baud()},
            {"baudErrorPercent", std::round(baudError(baud) * 100) / 100},
            {"calibrateClock", config->calibratesClock},
            {"bytes", toQString(toHex(writePanelConfig(*config)))}};
        QJsonObject object;
        for (const auto& [name, value] : fields) {
            object[name] = value;
            if (!json)
                print(name + ": " +
                      (value.isBool() ? QString(value.toBool() ? "on" : "off")
                                      : value.toVariant().toString()));
        }
        if (json)
            printJson(object);
        return config->calibratesClock ? report(startsCalibration(file)) : ExitStatus::Done;
    }
};

/// A setting that is left as it is unless one of two flags is given.
struct Switch {
    bool on = false;
    bool off = false;

    void declare(Syntax& syntax, const std::string& name, const QString& help)
    {
        const Option positive = syntax.flag("--" + name, on, help);
        syntax.flag("--no-" + name, off, Tr::tr("The opposite")).excludes(positive);
    }

    [[nodiscard]] bool appliedTo(bool before) const { return on || (before && !off); }
};

struct WriteConfig {
    QString from;
    QString output;
    std::optional<int> model;
    std::optional<Rotation> rotation;
    std::optional<CpuClock> clock;
    std::optional<int> baud;
    Switch crc;
    Switch bootPicture;
    Switch appliesModel;
    bool calibrates = false;
    bool confirmed = false;

    void declare(Syntax& syntax)
    {
        syntax.text(
            "--from", "FILE", from,
            Tr::tr("Start from this file, and keep its unknown bytes. It may be the output"));
        syntax.integer("--model", "N", model, 0, static_cast<int>(panelModels.size()) - 1,
                       Tr::tr("The screen, 0 to 8 (default: 0, 480x272)"));
        appliesModel.declare(syntax, "apply-model",
                             Tr::tr("Make kernel V2.3 and later take the screen from this file"));
        syntax.choice<Rotation>("--rotation", {"0", "90", "180", "270"}, rotation,
                                Tr::tr("90 for an Ender-3 V2 (default: 0)"));
        syntax.choice<CpuClock>("--clock", {"250", "400"}, clock, Tr::tr("In MHz (default: 400)"));
        syntax.integer("--baud", "N", baud, minBaud, baudClock,
                       Tr::tr("The nearest that the panel can do is taken (default: 115200)"));
        crc.declare(syntax, "crc", Tr::tr("Frames carry a CRC"));
        bootPicture.declare(syntax, "boot-picture",
                            Tr::tr("Show picture 0 at power-on (the default)"));
        const Option calibrate =
            syntax.flag("--calibrate", calibrates,
                        Tr::tr("Start clock calibration; this can ruin the baud rate"));
        syntax
            .flag("--confirm-calibration", confirmed,
                  Tr::tr("Say that the calibration signal will be there"))
            .needs(calibrate);
        syntax.output("-o,--output", "FILE", output, Tr::tr("The panel loads it as T5UIC1.CFG"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        if (calibrates && !confirmed)
            return usageError("--calibrate: " + calibrationWarning() + ' ' +
                              Tr::tr("Add --confirm-calibration if you have that signal."));
        auto config = from.isEmpty() ? Result<PanelConfig>() : loadConfig(from);
        if (!config)
            return report(config.error());
        if (config->calibratesClock && !calibrates)
            report(Diagnostic{startsCalibration(from).code, from,
                              Tr::tr("It starts clock calibration. The new file does not.")});
        if (calibrates)
            report(startsCalibration(output));
        if (const auto fault = baud ? baudFault(*baud, output) : std::nullopt)
            report(*fault);

        config->model = model ? static_cast<PanelModel>(*model) : config->model;
        config->appliesModel = appliesModel.appliedTo(config->appliesModel);
        config->rotation = rotation.value_or(config->rotation);
        config->clock = clock.value_or(config->clock);
        config->baudDivisor = baud ? baudDivisorFor(*baud) : config->baudDivisor;
        config->crc = crc.appliedTo(config->crc == Crc::On) ? Crc::On : Crc::Off;
        config->showsBootPicture = bootPicture.appliedTo(config->showsBootPicture);
        config->calibratesClock = calibrates;
        return report(writeOutputs({{output, writePanelConfig(*config)}}));
    }
};

} // namespace

void addConfigCommands(CommandLine& commands)
{
    commands.addFamily(
        {"cfg", Tr::tr("Show or write the panel's settings file"), "show T5UIC1.CFG"});
    commands.add<ShowConfig>({"cfg show", Tr::tr("Each setting, one a line"), "T5UIC1.CFG"});
    commands.add<WriteConfig>({"cfg write", Tr::tr("Write a settings file"),
                               "--rotation 90 --baud 115200 -o T5UIC1.CFG"});
}

} // namespace t5::cli
