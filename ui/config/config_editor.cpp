#include "ui/config/config_editor.h"

#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QFontDatabase>
#include <QLabel>
#include <QScrollArea>
#include <QVBoxLayout>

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

/// Sixteen to a line, under their offsets.
QString dumpOf(const Bytes& file)
{
    constexpr std::size_t perLine = 16;
    QStringList lines{"00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F",
                      QString(3 * perLine - 1, u'─')};
    for (std::size_t at = 0; at < file.size(); at += perLine)
        lines << toQString(toHex(ByteView(file).subspan(at, std::min(perLine, file.size() - at))));
    return lines.join('\n');
}

} // namespace

ConfigEditor::ConfigEditor(Document& document, Scope scope)
    : Editor(document, scope), m_shipping(makeSection()), m_fields(makeSection()),
      m_effect(hintLabel({})), m_baud(hintLabel({})), m_bytes(plainLabel())
{
    m_baud->setAccessibleName(Tr::tr("Real baud rate"));
    m_bytes->setAccessibleName(Tr::tr("Bytes"));
    m_bytes->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_bytes->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* column = new QWidget;
    column->setMaximumWidth(88 * letterWidth(*this));
    auto* layout = new QVBoxLayout(column);
    layout->setSpacing(10);
    for (QWidget* part : std::initializer_list<QWidget*>{
             m_shipping, m_effect, m_fields, m_baud, headingLabel(Tr::tr("The whole file")),
             m_bytes,
             hintLabel(Tr::tr("Bytes 00 to 03 are always \"T5C1\". Bits and bytes that no field "
                              "has are kept as they came."))})
        layout->addWidget(part);
    layout->addStretch();
    auto* area = new QScrollArea;
    area->setWidget(column);
    area->setWidgetResizable(true);
    area->setAlignment(Qt::AlignHCenter);
    area->setFrameShape(QFrame::NoFrame);
    body().addWidget(area);
}

Subject ConfigEditor::fileSubject()
{
    Subject subject = Subject::ofPanel(configFileName, project());
    std::ranges::copy(propertiesOf(project().config), std::back_inserter(subject.rows));
    subject.set = [](Draft& draft, std::string_view key, const PropertyValue& value) {
        if (!t5::setProperty(draft.project.panel, key, value))
            t5::setProperty(draft.project.config, key, value);
    };
    subject.confirm = [this](std::string_view key, const PropertyValue& value) {
        // The safe answer is the first, which Enter gives.
        return key != "calibrateClock" || value == PropertyValue(false) ||
               ask(this,
                   Tr::tr(
                       "Calibrate the clock? Without the signal for it, that ruins the baud rate."),
                   calibrationWarning(),
                   {Tr::tr("&Leave it off"), Tr::tr("I have the signal: &calibrate")},
                   Dismissal::IsFirst) == 1;
    };
    return subject.only({"clock", "bootPicture", "crc", "rotation", "model", "calibrateClock",
                         "baud", "applyModel"});
}

void ConfigEditor::refresh()
{
    const PanelSettings& panel = project().panel;
    const PanelConfig config = project().panelConfig();
    const Bytes file = writePanelConfig(config);
    m_shipping->setSubject(
        isLone() ? Subject()
                 : Subject::of(Tr::tr("On the card"), project(), std::mem_fn(&Project::config))
                       .only({"ship"}));
    m_effect->setText(
        project().config.isShipped
            ? Tr::tr("The panel takes these settings when it reads the card, and keeps them.")
            : Tr::tr("The card has no CFG file, so the panel keeps its settings. Those below must "
                     "then say what it has already."));
    m_fields->setSubject(fileSubject());
    m_fields->form().setRemarks(bytesOfFields(file));
    m_bytes->setText(dumpOf(file));

    const auto fault = baudFault(panel.baud, {});
    QString text =
        fill(Tr::tr("The real baud rate is %1, which is %2% off. It is 7,833,600 divided by %3."),
             config.baud(), QLocale().toString(std::abs(baudError(panel.baud)), 'f', 2),
             config.baudDivisor);
    if (fault)
        text += ' ' + Tr::tr("That is too far for a reliable link.");
    m_baud->setText(text);
    QPalette colors;
    if (fault)
        colors.setColor(m_baud->foregroundRole(), errorColor(palette()));
    m_baud->setPalette(colors);
}

} // namespace t5::ui
