#include "ui/widgets/about.h"

#include "engine/diagnostics/tr.h"
#include "ui/widgets/widgets.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QMessageBox>

namespace t5::ui {

void showAbout(QWidget* parent)
{
    QMessageBox::about(
        parent, Tr::tr("About T5 Studio"),
        fill(Tr::tr("<h3>T5 Studio %1</h3>"
                    "<p>Lays out, previews and exports screens for DWIN T5UIC1 serial displays, "
                    "and emulates T5L ones.</p>"
                    "<p>The preview is an emulator. It has not been compared with a real panel.</p>"
                    "<p>Free software, under the GNU GPL, version 3 or later. The code that it "
                    "generates and the examples are under the 0BSD licence.</p>"
                    "<p>The built-in font is made from Terminus Font (SIL Open Font License 1.1) "
                    "and GNU Unifont (GPL 2 or later). Built with Qt, libjpeg-turbo, FreeType, "
                    "librsvg, libarchive and zxing-cpp.</p>"),
             QCoreApplication::applicationVersion()));
}

void showControls(QWidget* parent)
{
    const std::vector<std::pair<QString, QString>> controls{
        {Tr::tr("Click, Shift+click"), Tr::tr("Select; add to the selection")},
        {Tr::tr("Ctrl+click"), Tr::tr("Select inside a group")},
        {Tr::tr("Drag on the background"), Tr::tr("Select what the band surrounds")},
        {Tr::tr("Double-click, Enter"),
         Tr::tr("Edit a text, rows or pixels; enter a group or a component")},
        {Tr::tr("Double-click a line"), Tr::tr("Add a point, or remove the one there")},
        {Tr::tr("Shift while dragging"), Tr::tr("Keep to one axis, or keep the proportions")},
        {Tr::tr("Alt or Ctrl while dragging"), Tr::tr("Do not snap")},
        {Tr::tr("Arrows, Shift+arrows"), Tr::tr("Nudge by a pixel, or by the grid size")},
        {Tr::tr("Esc"), Tr::tr("Cancel the drag; leave a group; select nothing")},
        {Tr::tr("Drag from a ruler"), Tr::tr("Add a guide; drag it off the screen to remove it")},
        {Tr::tr("Ctrl+wheel"), Tr::tr("Zoom at the pointer")},
        {Tr::tr("Middle button, Space+drag"), Tr::tr("Pan")},
    };
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Mouse and keys"));
    auto* form = new QFormLayout(&dialog);
    form->setHorizontalSpacing(24);
    for (const auto& [input, effect] : controls)
        form->addRow(headingLabel(input), plainLabel(effect));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(buttons);
    dialog.exec();
}

} // namespace t5::ui
