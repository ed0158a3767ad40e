#include "ui/device/screen_guide.h"

#include "engine/design/model/panel_settings.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/host/identify.h"
#include "ui/device/port_box.h"
#include "ui/jobs/background.h"
#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace t5::ui {

void showScreenGuide(Connection& connection, QWidget* parent)
{
    const QList<QStringList> rows{
        {{},
         Tr::tr("On its board"),
         Tr::tr("At power-on, with a card in it"),
         Tr::tr("What can be done")},
        {"DWIN", Tr::tr("\"DWIN\", and a chip marked T5"),
         Tr::tr("Blue, then orange, for DWIN_SET"), Tr::tr("Everything")},
        {"DACAI", Tr::tr("A chip marked F1C100s"),
         Tr::tr("Ignores DWIN_SET, and loads \"private\""), Tr::tr("Themes: export for DACAI")},
        {"TJC", "TJC4827X243", Tr::tr("Ignores both, and loads TJC_SET"),
         Tr::tr("No theme: only TJC's editor can write its file. Use firmware for library 9")},
        {"SYNWIT, VIEWE", "DX480272043S", Tr::tr("Not known"),
         Tr::tr("No theme: no file format is known")},
        {"Ender-3 V3 SE", Tr::tr("A smaller screen of 240x320, such as TJC3224T132"),
         Tr::tr("Loads TJC_SET"), Tr::tr("No theme: its size, files and commands all differ")}};
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Which screen do I have?"));
    dialog.setMinimumWidth(130 * letterWidth(dialog));
    auto* table = new QGridLayout;
    table->setSpacing(12);
    for (int row = 0; row < rows.size(); ++row) {
        for (int column = 0; const QString& text : rows[row]) {
            QLabel* label = row == 0 || column == 0 ? headingLabel(text) : plainLabel(text);
            label->setWordWrap(column > 0);
            table->setColumnStretch(column, column > 0 ? 1 : 0);
            table->addWidget(label, row, column++, Qt::AlignTop);
        }
    }
    auto* port = new PortBox(Tr::tr("Serial port"), "device/port");
    auto* probe = new QPushButton(Tr::tr("Ask the screen"));
    QLabel* answer = hintLabel(Tr::tr(
        "This is from owners' reports. If in doubt, export for both: each screen takes its own "
        "folder. With a serial adapter, the screen can be asked, which changes nothing in it."));
    answer->setAccessibleName(Tr::tr("Answer"));
    answer->setMinimumHeight(3 * dialog.fontMetrics().lineSpacing());
    QObject::connect(probe, &QPushButton::clicked, &dialog, [&] {
        Result<QString> found = QString();
        if (connection.isOpen())
            connection.run(&dialog, probe->text(),
                           [&](PanelPort& line, Progress&) { found = identifyScreen(line); });
        else
            found = runWithProgress(&dialog, probe->text(),
                                    [name = port->port()](const Progress& progress) {
                                        PanelPort line(progress);
                                        return line
                                            .connect({name, PanelSettings().baud, Crc::Off},
                                                     PanelPort::Search::AnySettings)
                                            .and_then([&] { return identifyScreen(line); });
                                    });
        answer->setText(found ? *found : found.error().message);
    });
    port->setEnabled(!connection.isOpen());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* footer = new QHBoxLayout;
    footer->addWidget(port);
    footer->addWidget(probe);
    footer->addWidget(buttons, 1);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(table);
    layout->addSpacing(8);
    layout->addWidget(answer);
    layout->addLayout(footer);
    dialog.exec();
}

} // namespace t5::ui
