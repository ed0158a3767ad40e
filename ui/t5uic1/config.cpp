#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/values/qt_bytes.h"
#include "ui/editors/config_form.h"
#include "ui/t5uic1/editors.h"
#include "ui/widgets/widgets.h"

#include <QLocale>

namespace t5::ui {
namespace {

std::map<std::string_view, QString> bytesOfFields(const Bytes& file)
{
    const auto bytes = [&](std::size_t at, std::size_t count) {
        const QString place = toQString(toHex(std::array{static_cast<std::uint8_t>(at)}));
        return place + ": " +
               (at < file.size() ? toQString(toHex(ByteView(file).subspan(at, count)))
                                 : QStringLiteral("--"));
    };
    // Byte 4, with dots for the bits that belong to other fields.
    const auto bits = [&](unsigned mask) {
        QString text = "04: ";
        for (unsigned bit = 0x80; bit != 0; bit >>= 1U)
            text += (mask & bit) == 0 ? '.' : (file[4] & bit) != 0 ? '1' : '0';
        return text;
    };
    return {{"clock", bits(0x80)},    {"bootPicture", bits(0x40)}, {"crc", bits(0x20)},
            {"rotation", bits(0x03)}, {"model", bytes(5, 1)},      {"calibrateClock", bytes(6, 2)},
            {"baud", bytes(8, 2)},    {"applyModel", bytes(10, 1)}};
}

class ProjectConfig : public ProjectEditor<ConfigForm> {
public:
    ProjectConfig(Document& document, Scope scope) : ProjectEditor(document, scope) {}

private:
    [[nodiscard]] Sheet sheet() const override;
    void change(const PropertyRow& row, const PropertyValue& value, MergeToken token) override;
};

ConfigForm::Sheet ProjectConfig::sheet() const
{
    Subject all = Subject::ofPanel({}, project());
    std::ranges::copy(propertiesOf(project().config), std::back_inserter(all.rows));
    const PanelConfig config = configOf(project());
    const Bytes file = writePanelConfig(config);
    const bool isFarOff = baudFault(project().panel.baud, {}).has_value();
    const QString baud =
        fill(Tr::tr("The real baud rate is %1, which is %2% off. It is 7,833,600 divided by %3."),
             config.baud(), QLocale().toString(std::abs(baudError(project().panel.baud)), 'f', 2),
             config.baudDivisor);
    return {
        {{Tr::tr("On the card"), isLone() ? Subject().rows : all.only({"ship"}).rows,
          project().config.isShipped
              ? Tr::tr("The panel takes these settings when it reads the card, and keeps them.")
              : Tr::tr(
                    "The card has no CFG file, so the panel keeps its settings. Those below must "
                    "then say what it has already.")},
         {configFileName,
          all.only({"clock", "bootPicture", "crc", "rotation", "model", "calibrateClock", "baud",
                    "applyModel"})
              .rows,
          isFarOff ? baud + ' ' + Tr::tr("That is too far for a reliable link.") : baud,
          Tr::tr("Real baud rate"), isFarOff, bytesOfFields(file)}},
        file,
        Tr::tr("Bytes 00 to 03 are always \"T5C1\". Bits and bytes that no field has are kept as "
               "they came.")};
}

void ProjectConfig::change(const PropertyRow& row, const PropertyValue& value, MergeToken token)
{
    // The safe answer is the first, which Enter gives.
    if (row.key == "calibrateClock" && value == PropertyValue(true) &&
        ask(this,
            Tr::tr("Calibrate the clock? Without the signal for it, that ruins the baud rate."),
            calibrationWarning(),
            {Tr::tr("&Leave it off"), Tr::tr("I have the signal: &calibrate")},
            Dismissal::IsFirst) != 1)
        return;
    document().edit(
        fill(Tr::tr("Change %1"), row.label),
        [&](Draft& draft) {
            if (!t5::setProperty(draft.project.panel, row.key, value))
                t5::setProperty(draft.project.config, row.key, value);
        },
        token);
}

} // namespace

Editor* makeConfigForm(Document& document, Scope scope)
{
    return new ProjectConfig(document, scope);
}

} // namespace t5::ui
